(* From the shifts and the lookaheads of a state to what the parser does there. *)

type t = {
  (* The rule that is reduced without reading a token. Such a state lists no [actions]. *)
  default_rule : int option;
  (* By increasing terminal, with the end marker last. A hidden rule is reduced like any other. *)
  actions : (int * parse_automaton.move) list;
  choices : settlement.choice list  (* by increasing terminal *)
};;

value of_states : lr_items.t -> lr0.state vect -> (int * terminal_set.t) list vect -> t vect;;
