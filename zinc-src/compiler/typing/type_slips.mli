(* The slip that most likely led to a mismatch, as a line of advice. *)

(* Given the pattern, and the type expected of it. *)
value of_pattern :
  type_env.t -> typed.pattern -> types.t -> types.t type_difference.t -> string option;;

(* Given the expression, the type expected of it, and why. *)
value of_expression :
  type_env.t -> expectation.reason -> typed.expr -> types.t -> types.t type_difference.t ->
  string option;;
