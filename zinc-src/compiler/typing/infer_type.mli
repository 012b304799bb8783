(* From type expressions to types. *)

(* The function gives the type that a variable stands for. *)
value translate : type_scope.t -> (string -> location.t -> types.t) -> ast.type_expr -> types.t;;

(* In a constraint, a variable is an unknown of the phrase. *)
value of_constraint : type_scope.t -> ast.type_expr -> types.t;;

(* In the declaration of a value, each variable is generic. *)
value scheme : type_scope.t -> ast.type_expr -> types.t;;
