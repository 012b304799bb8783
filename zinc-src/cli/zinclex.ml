(* zinclex, the lexer generator of the bootstrap: the same as [zinc lex]. *)

exit (lex_command.command "zinclex" (tl (list_of_vect sys.command_line)));;
