(* How the reports spell the parts of a grammar. The end marker is [$end], and the left side of a
   hidden rule is [$entry]. *)

value terminal : lr_items.t -> int -> string
and nonterminal : lr_items.t -> int -> string
and symbol : lr_items.t -> grammar.symbol -> string;;

(* As in "e: e PLUS e" and "e: e . PLUS e  (2)", which ends in the number of its rule. *)
value rule : lr_items.t -> int -> string
and item : lr_items.t -> int -> string;;

(* Rules are shown with numbers from 1, as ocamlyacc shows them. *)
value rule_number : int -> string;;

value quoted : string -> string;;

(* As in "a, b and c". A long list ends in "and 5 more". *)
value enumeration : string list -> string;;

value line_of : location.t -> string;;
