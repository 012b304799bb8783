(* Internal: what stands between RML and the ZINC code that implements its interfaces. *)

(* ZINC code can hand these on, and do nothing else with them. *)
type 'a lvar and ('arguments, 'results) relation;;

(* Whether an exception makes a relation fail. *)
value means_failure : exn -> bool;;
