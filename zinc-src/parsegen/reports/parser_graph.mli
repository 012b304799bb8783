(* The automaton in Graphviz's language. *)
value draw : lalr.t -> string;;
