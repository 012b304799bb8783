(* The slip that most likely led to a mismatch, as a line of advice. *)

value of_types : type_env.t -> types.t type_difference.t -> string option;;

(* Also given the expression, the type expected of it, and why. *)
value of_expression :
  type_env.t -> expectation.reason -> typed.expr -> types.t -> types.t type_difference.t ->
  string option;;
