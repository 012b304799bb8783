(* [check warn plan] warns about what is valid but seldom meant: a clause that can never match, one
   that matches the empty string, input that no clause matches, and a lexeme that ocamllex would
   split in another way. *)
value check : (diagnostic.t -> unit) -> lexer_plan.t -> unit;;
