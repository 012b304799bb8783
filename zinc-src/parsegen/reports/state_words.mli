(* What the listing and the graph both say of a state. *)

(* Its kernel, then the empty rules that are complete in it. *)
value items : lalr.t -> int -> int list;;

(* A line for each conflict, as in "shift/reduce conflict on ELSE (shift 9, reduce 3)". *)
value conflicts : lalr.t -> int -> string list;;

(* As in "reduce 3". A hidden rule gives "accept". *)
value reduction : lalr.t -> int -> string;;
