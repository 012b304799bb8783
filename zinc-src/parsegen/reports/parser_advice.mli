(* Warns of what is probably a mistake in a grammar: unused tokens, useless rules, precedences that
   decide nothing, and then each cause of conflicts. The output is bounded. *)
value check : (diagnostic.t -> unit) -> lalr.t -> unit;;
