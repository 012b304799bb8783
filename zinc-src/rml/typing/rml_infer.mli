(* Type checking. Errors raise [diagnostic.Error]. *)

type context =
  {dialect : rml_ast.dialect;
   unit_name : string;
   (* The interface in the file that a [with] names. It may check that interface first. *)
   import : string -> location.t -> rml_types.interface;
   warn : diagnostic.t -> unit};;

value interface : context -> rml_ast.interface -> rml_types.interface;;

(* Checks the body against the interface that [interface] gave for the same file. *)
value implementation : context -> rml_types.interface -> rml_ast.file -> rml_typed.t;;
