(* The LALR(1) automaton of a grammar, with all that the reports need to explain it. *)

type t = {
  items : lr_items.t;
  cores : lr0.state vect;
  settled : state_actions.t vect;  (* by state, as [cores] is *)
  goto_rows : (int * int) vect vect  (* the transitions of each state, for [goto] *)
};;

(* It never fails: a conflict is settled as yacc does, and left to the reports. *)
value build : grammar.t -> t;;

(* [goto lalr state rule], where the rule may begin in the state: the state after its left side. *)
value goto : t -> int -> int -> int;;

(* What a target needs. The states keep their numbers. *)
value automaton : t -> parse_automaton.t;;
