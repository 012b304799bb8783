(* Internal: a parser's automaton as a graph of states, each decoded when it is first reached. *)

(* Internal: the name of each terminal, or [""] if it is no token; the terminals that end the input;
   the strings that the generator's [parse_tables] describes; and the actions. *)
type tables = {
  names : string vect;
  ends : int list;
  rules : string;
  rows : string vect;
  states : string vect;
  actions : (parse_state.cell -> parse_state.cell) vect
};;

(* Internal: the states of a traced graph keep [Look_up] in their rows for good. *)
type t;;
value new : bool -> tables -> t
and state : t -> int -> parse_state.state;;

(* Internal: the move of a state on a terminal. *)
value move : t -> parse_state.state -> int -> parse_state.move;;

(* Internal: [find_shortcut graph state slot terminal] fills that entry of the state's [shortcuts],
   and gives it. A traced graph keeps none, and gives the plain goto. *)
value find_shortcut : t -> parse_state.state -> int -> int -> parse_state.state;;

(* Internal: the tokens that a parser with this stack would shift or accept, after any reductions.
   No action runs. *)
value expected : t -> parse_state.cell -> string list;;
