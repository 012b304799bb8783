(* Type expressions. *)

value type_expr : cursor.t -> ast.type_expr;;

(* A type with no [*] or [->] outside brackets. *)
value factor : cursor.t -> ast.type_expr;;

(* [product_from cursor start factors] makes the type that began at [start] with these factors,
   reading [-> t] if that follows. *)
value product_from : cursor.t -> int -> ast.type_expr list -> ast.type_expr;;

(* ['a]; the name is without its quote. *)
value variable : cursor.t -> ast.name;;
