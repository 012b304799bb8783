(* The two rules that go by the form of an expression. *)

(* The value restriction: whether the type of an expression may be generalised. *)
value is_generalisable : unifier.t -> typed.expr -> bool;;

(* Refuses the right sides of a [let rec] unless they can be built before they are complete. *)
value check_recursive : type_env.t -> typed.expr list -> unit;;
