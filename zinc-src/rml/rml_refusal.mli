(* The errors about RML's files and whole programs, all worded here. Each raises
   [diagnostic.Error]. *)

(* The file that a [with] names, and its place; then the names that it could have meant. *)
value no_such_file : string -> location.t -> string list -> 'a
and not_rml : string -> location.t -> 'a;;

(* The name of the module that was to be run. *)
value not_main : rml_ast.name -> 'a
and no_main : rml_ast.name -> 'a;;

(* Its specification, and its type. *)
value type_of_main : location.t -> rml_types.t -> 'a;;

(* [not_implemented path used_at declared_at file], for an interface alone. *)
value not_implemented : rml_types.path -> location.t -> location.t -> string -> 'a;;

(* Each [val] is made from the next, and the last from the first. *)
value cycle_of_values : (rml_types.path * location.t) list -> 'a;;
