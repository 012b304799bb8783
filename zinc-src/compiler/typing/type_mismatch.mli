(* Types that must agree, and the message when they do not. *)

(* [expression env reason e expected] unifies the type of [e] with the expected one. *)
value expression : type_env.t -> expectation.reason -> typed.expr -> types.t -> unit
and pattern : type_env.t -> expectation.reason -> typed.pattern -> types.t -> unit;;
