(* Patterns. *)

value pattern : cursor.t -> ast.pattern
and simple : cursor.t -> ast.pattern;;

value starts_simple : token.t -> bool;;

(* The rest of a pattern, when its first name has been read. *)
value from_name : cursor.t -> ast.name -> ast.pattern;;

(* One simple pattern or more. *)
value parameters : cursor.t -> ast.pattern list;;
