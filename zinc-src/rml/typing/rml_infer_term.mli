(* Patterns and expressions, each checked against the type that its place calls for. *)

value pattern :
  rml_scope.t -> rml_mismatch.reason -> rml_ast.pattern -> rml_types.t -> rml_typed.pattern
and expr : rml_scope.t -> rml_mismatch.reason -> rml_ast.expr -> rml_types.t -> rml_typed.expr;;

(* Sequences. The first function gives the reason for each position; the second is called, and must
   raise an error, if there are not as many items as types. *)
value patterns :
  rml_scope.t -> (int -> rml_mismatch.reason) -> (rml_clause_error.sequence -> unit) ->
    rml_ast.pattern list -> rml_types.t list -> rml_typed.pattern list
and exprs :
  rml_scope.t -> (int -> rml_mismatch.reason) -> (rml_clause_error.sequence -> unit) ->
    rml_ast.expr list -> rml_types.t list -> rml_typed.expr list;;
