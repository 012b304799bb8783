(* Matching, step 4: from the automaton to lambda code. *)

(* The guard and the action of a case. Each appears at most once in the result. *)
type arm = {condition : lambda.t option; consequence : lambda.t};;

(* The function gives the code for when no case matches. *)
value generate :
  lower_context.t -> match_demands.problem -> match_automaton.automaton -> arm vect ->
  (unit -> lambda.t) -> lambda.t;;
