(* The trees that operators, indexing and lists stand for. A last argument that is a place
   is that of the whole. *)

value of_name : ast.name -> ast.expr
and unit : location.t -> ast.expr;;

(* [call name arguments]: the application of whatever has that name. *)
value call : ast.name -> ast.expr list -> location.t -> ast.expr;;

value list : ast.expr list -> location.t -> ast.expr;;

(* [negate sign sign_place operand], where the sign is [MINUS] or [MINUS_DOT]. *)
value negate : token.t -> location.t -> ast.expr -> location.t -> ast.expr;;

(* [sequence last earlier] takes the earlier expressions in reverse, each with its offset. *)
value sequence : ast.expr -> (int * ast.expr) list -> ast.expr;;

(* [infix sign sign_place left right place], for any operator between two operands. *)
value infix : token.t -> location.t -> ast.expr -> ast.expr -> location.t -> ast.expr;;
