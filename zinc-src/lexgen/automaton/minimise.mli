(* The automaton with the fewest states that gives the same verdicts and makes the same moves. Its
   states are numbered breadth first, and no two edges of a state differ only in their symbols. *)
value automaton : automaton.t -> automaton.t;;
