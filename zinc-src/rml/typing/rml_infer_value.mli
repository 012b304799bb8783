(* Definitions of relations and [val]s. *)

(* RML 1: checks and adds those of one declaration. *)
value in_sequence : rml_scope.t -> rml_ast.declaration -> rml_typed.definition list;;

(* RML 2: those of a whole body, given what its interface specifies. *)
value by_dependency :
  rml_scope.t -> rml_types.global list -> rml_ast.declaration list -> rml_typed.definition list;;
