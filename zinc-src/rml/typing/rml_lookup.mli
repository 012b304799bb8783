(* What a path means, locals apart. One that means nothing is an error. *)

value type_named : rml_env.t -> rml_ast.path -> rml_types.declaration;;

(* The sort and the surroundings serve only to word that error. *)
value value_named :
  rml_env.t -> (unit -> rml_name_error.surroundings) -> rml_name_error.sort -> rml_ast.path ->
    rml_env.meaning;;

(* As it is written. *)
value text : rml_ast.path -> string
and place : rml_ast.path -> location.t;;
