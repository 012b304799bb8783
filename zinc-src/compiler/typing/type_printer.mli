(* Types as text, with the fewest parentheses. *)

(* A printer letters the variables in the order that it meets them, over all that it prints. *)
type t;;

(* The function names a type. A [brief] printer, for messages, cuts a huge type short. *)
value new : (types.path -> string) -> t
and brief : (types.path -> string) -> t;;

value show : t -> types.t -> string;;

(* As a part of a product: a product or an arrow gets parentheses. *)
value show_factor : t -> types.t -> string;;

(* A type, to be printed with the emphasis of diagnostics. It is good for nothing else. *)
value emphasised : types.t -> types.t;;

(* The letters of variables, from 0: a to z, then a1 to z1, and so on. *)
value nth_letter : int -> string;;
