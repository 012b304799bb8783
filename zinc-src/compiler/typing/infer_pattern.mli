(* Type checking of patterns. *)

(* The variables of patterns that bind together: those of one case, or of one [let]. *)
type bindings;;

value start : type_scope.t -> bindings;;

(* [check bindings reason p expected] *)
value check : bindings -> expectation.reason -> ast.pattern -> types.t -> typed.pattern;;

(* The starting scope, with the variables bound so far. *)
value scope : bindings -> type_scope.t;;

(* Those variables from left to right, but an alias before the variables inside it. *)
value variables : bindings -> type_scope.local list;;
