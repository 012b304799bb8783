(* The automaton as strings, which both engines decode a state at a time.

   A string is a sequence of numbers. A number is written in base 32, highest digit first; its last
   digit d is the byte 93 + d, and any other the byte 40 + d, so no literal needs an escape.

   A move has a code: 0 accepts, 2s + 1 shifts to state s, and 2r + 2 reduces by rule r. *)

type t = {
  (* Of each nonterminal: its index among the gotos of a state. Nonterminals that no state has
     together may share one. *)
  slots : int vect;
  (* For each rule: its length, the slot of its left side, and 0, 1 or 2 for its [action_kind]. *)
  rules : string;
  (* The distinct sets of moves. 2c chooses the move with the code c, and 2g + 1 gives the chosen
     move to the terminal that is g after the previous one, or after 0. A row of one number is a
     move that is made without reading. *)
  rows : string list;
  (* For each state: its row, its number of slots, then a slot and a target for each goto. *)
  states : string list
};;

value encode : grammar.t -> parse_automaton.t -> (grammar.rule -> action_kind.t) -> t;;
