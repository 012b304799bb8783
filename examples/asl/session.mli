(* The definitions made so far, and the way of an expression through the passes. *)

type t;;

(* Has + - * / = and fix. *)
value initial : t;;

(* Checks an expression, and compiles it. Raises [error.Error]. *)
value compile : t -> syntax.expression -> types.t * cam.code;;

(* Also runs it. Gives its type and its value, and a session in which it has that name. Raises
   [error.Error]. *)
value define : t -> string -> syntax.expression -> types.t * cam.datum * t;;
