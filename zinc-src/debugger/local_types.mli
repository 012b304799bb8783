(* The types of locals, for an expression that is typed at a stop.

   In [let first l = hd l], nothing says what the elements of [l] are in this call. So the type
   variable of [l] stands for one unknown type, and an expression may assume nothing of it. *)

(* [check scope locals infer] puts the locals of a site in scope, and applies [infer]. It gives the
   result, and the locals that were used, each with its variable there. Raises [diagnostic.Error] if
   the expression would need an unknown type to be some particular one. *)
value check :
  type_scope.t -> debug_info.local list list -> location.t -> (type_scope.t -> typed.expr) ->
  typed.expr * (frame_scope.variable * typed.variable) list;;
