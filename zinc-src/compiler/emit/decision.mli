(* Chooses the cheapest instructions for a switch. *)

(* A tree of tests on one value, the subject, with code at its leaves. *)
type plan;;

(* The arguments are those of [lambda.Switch] and [lambda.Switch_int]. *)
value on_constructor : bool vect -> (int * flow.node) list -> flow.node option -> plan
and on_integer : (lambda.range * flow.node) list -> flow.node -> plan;;

(* Whether the plan looks at its subject more than once. *)
value needs_slot : plan -> bool;;

(* [carry_out fetch leave plan]. [fetch above next] must put the subject in the accumulator; [above]
   says that one more value is on the stack. [leave] is applied to each leaf. *)
value carry_out :
  (bool -> flow.node -> flow.node) -> (flow.node -> flow.node) -> plan -> flow.node;;
