(* The code for one branch of the automaton: a multiway test on one value. Each piece of code that
   is given appears once in the result. *)

(* The subject is read once; the codes ascend, and some code has no case. *)
value on_variant :
  lower_context.t -> types.constructor vect -> lambda.t -> (int * lambda.t) list -> lambda.t ->
  lambda.t;;

(* The keys are distinct, and all of one sort. *)
value on_keys :
  lower_context.t -> lambda.variable -> (match_demands.key * lambda.t) list -> lambda.t ->
  lambda.t;;
