(* zinclex, the lexer generator by itself: a stage of the bootstrap, and a stand-in for ocamllex. *)

let name = if filename.basename sys.command_line.(0) = "ocamllex" then "ocamllex" else "zinclex" in
let arguments = tl (list_of_vect sys.command_line) in
restart.for_large_specification arguments;
exit (lex_command.as_ocamllex name arguments);;
