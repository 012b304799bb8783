(* Internal: the types of RML values that ZINC code can hand on, and do nothing else with. *)

type 'a lvar and ('arguments, 'results) relation;;
