(* The subset construction: from positions to a deterministic automaton. *)

type limits = {max_states : int; max_steps : int};;

exception States_exceeded and Steps_exceeded;;

(* [determinise limits shortest tag_counts graph] takes the number of tags of each clause. If
   [shortest], no edge leaves an accepting state. *)
value determinise : limits -> bool -> int vect -> positions.t -> automaton.t;;
