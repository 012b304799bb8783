(* Internal: reads a pattern. *)

(* The flag says whether to ignore case. Raises [Failure]. *)
value compile : bool -> string -> str_automaton.t;;
