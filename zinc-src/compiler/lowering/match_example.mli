(* Values that no case matches, written as one pattern for each subject. The state must be able to
   reach [Fail]. *)

value unmatched : match_demands.problem -> match_automaton.state -> string;;
