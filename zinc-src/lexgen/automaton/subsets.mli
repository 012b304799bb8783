(* The subset construction: from positions to a deterministic automaton. *)

type limits = {max_states : int; max_steps : int};;

exception States_exceeded and Steps_exceeded;;

(* [determinise limits shortest graph]. If [shortest], no edge leaves an accepting state. *)
value determinise : limits -> bool -> positions.t -> automaton.t;;
