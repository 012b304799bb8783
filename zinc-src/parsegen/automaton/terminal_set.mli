(* Immutable sets of terminals, as sparse bit sets. *)

type t;;

value empty : t;;

(* Both lists are in increasing order. *)
value of_list : int list -> t
and to_list : t -> int list;;

value mem : int -> t -> bool;;

(* Whether the set has a member above the given one. *)
value has_above : int -> t -> bool;;

(* Where one argument holds the other, the result is that argument. Most lookahead sets are
   therefore shared, and most unions end at a comparison of addresses. *)
value union : t -> t -> t;;
