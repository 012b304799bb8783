(* The constructors that a program may use with no declaration. *)

value exn : term.family;;

(* The exceptions that primitives and matching raise. *)
value failure : term.label
and invalid_argument : term.label
and division_by_zero : term.label
and match_failure : term.label;;

(* Those, the library's other common exceptions, and [None] and [Some]. *)
value predefined : term.label list;;
