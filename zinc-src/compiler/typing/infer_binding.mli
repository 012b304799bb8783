(* The bindings of a [let], local or global: where types are generalised. *)

(* How a right side is checked. It is a parameter because expressions hold bindings in turn. *)
type checker == type_scope.t -> expectation.reason -> ast.expr -> types.t -> typed.expr;;

(* Each also returns the variables defined. *)
value plain :
  checker -> type_scope.t -> ast.binding list -> typed.binding list * type_scope.local list
and recursive :
  checker -> type_scope.t -> ast.binding list ->
  (typed.variable * typed.expr) list * type_scope.local list;;
