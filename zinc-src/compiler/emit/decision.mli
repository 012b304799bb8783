(* Chooses the cheapest instructions for a switch. *)

(* Puts the value being examined in the accumulator, then goes on. It may be used many times, and
   with more on the stack. *)
type subject == flow.node -> flow.node;;

(* The arguments are those of [lambda.Switch] and [lambda.Switch_int]. *)
value on_constructor :
  subject -> bool vect -> (int * flow.node) list -> flow.node option -> flow.node
and on_integer : subject -> (lambda.range * flow.node) list -> flow.node -> flow.node;;
