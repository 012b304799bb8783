(* [check warn plan] warns about what is valid but seldom meant: a clause that can never match, one
   that matches the empty string, and input that no clause matches. *)
value check : (diagnostic.t -> unit) -> lexer_plan.t -> unit;;
