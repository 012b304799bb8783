(* The shortest input for each symbol, and the shortest way to each state. *)

type t;;

value compute : lalr.t -> t;;

(* A token costs 1, and a nonterminal what its shortest input does. What a lexer cannot supply costs
   far more, so that examples avoid it: [error], and a nonterminal that derives no input. *)
value cost : t -> grammar.symbol -> int
and is_productive : t -> grammar.symbol -> bool;;

(* What it costs to show the symbols after the dot of an item. *)
value rest_cost : t -> int -> int;;

(* The terminals of a shortest input for these symbols, unless it is too long to be shown or there
   is none. *)
value input : t -> grammar.symbol list -> int list option;;

(* Of a state: the cost of reaching it from an entry; the states on the way, itself included, from
   the entry's; and the states that have an edge to it. *)
value distance : t -> int -> int
and way_to : t -> int -> int list
and predecessors : t -> int -> int list;;
