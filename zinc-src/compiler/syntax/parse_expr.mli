(* Expressions. *)

value expression : cursor.t -> ast.expr;;

(* A phrase that begins with [let]: a definition, or an expression if [in] follows. *)
value let_phrase : cursor.t -> ast.phrase_form;;
