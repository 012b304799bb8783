(* [check warn on_failure plan] warns about what is valid but seldom meant: a clause that can never
   match, one that matches the empty string, input that no clause matches, and a lexeme that
   ocamllex would split in another way. [on_failure] is the target's, from [lexer_targets]. *)
value check : (diagnostic.t -> unit) -> string -> lexer_plan.t -> unit;;
