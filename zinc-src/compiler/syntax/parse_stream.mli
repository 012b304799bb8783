(* What lies between [[<] and [>]]. Both hold expressions, so they are given the way to read one. *)

(* A stream; the function reads an item. *)
value elements : cursor.t -> (cursor.t -> ast.expr) -> ast.stream_item list;;

(* The left side of a parser's case; the function reads a simple expression. *)
value components : cursor.t -> (cursor.t -> ast.expr) -> ast.component list;;
