(* Type checking of expressions. *)

(* [check scope reason e expected] *)
value check : type_scope.t -> expectation.reason -> ast.expr -> types.t -> typed.expr;;

(* With no expectation. *)
value infer : type_scope.t -> ast.expr -> typed.expr;;
