(* Type checking of patterns. *)

(* The variables of patterns that bind together: those of one case, or of one [let]. *)
type bindings;;

(* The flag says that they are those of a case, rather than parameters or definitions. *)
value start : type_scope.t -> bool -> bindings;;

(* [check bindings reason p expected] *)
value check : bindings -> expectation.reason -> ast.pattern -> types.t -> typed.pattern;;

(* The left side of a [let]. A name that stands alone there is never taken for a misspelt
   constructor: [let Pi = 3.14], [let F x = ...]. *)
value check_defined : bindings -> ast.pattern -> types.t -> typed.pattern;;

(* The starting scope, with the variables bound so far. *)
value scope : bindings -> type_scope.t;;

(* Those variables from left to right, but an alias before the variables inside it. *)
value variables : bindings -> type_scope.local list;;
