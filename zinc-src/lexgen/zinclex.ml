(* The lexer generator as a program of its own, which the bootstrap runs at every stage. *)

exit (lexgen.command "zinclex" (tl (list_of_vect sys.command_line)));;
