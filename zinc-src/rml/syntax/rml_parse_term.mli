(* Expressions and patterns. *)

value expression : rml_cursor.t -> rml_ast.expr
and pattern : rml_cursor.t -> rml_ast.pattern;;

(* The arguments or the results of a relation: none, one, or any number in parentheses. *)
value expressions : rml_cursor.t -> rml_ast.expr list
and patterns : rml_cursor.t -> rml_ast.pattern list;;

(* A literal, a path or a list. *)
value operand : rml_cursor.t -> rml_ast.expr;;
