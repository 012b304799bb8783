(* What a body takes from other modules, for the checks of a whole program. *)

type t =
  {(* Each global of another module, once, with the first premise or definition that names it. *)
   imported : (rml_types.path * location.t) list;
   values : value_definition list}
and value_definition =
  {defined : rml_types.path; defined_at : location.t; made_from : rml_types.path list};;

value of_module : rml_ast.file -> rml_typed.t -> t;;

(* The place of a name among the specifications of an interface, which must have it. *)
value specified_at : rml_ast.interface -> string -> location.t;;
