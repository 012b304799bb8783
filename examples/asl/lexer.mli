(* From characters to tokens. lexer.mll is the implementation. *)

(* The next token. Raises [error.Error] at text that makes none. *)
value token : lexing.lexbuf -> parser.token;;

(* Drops the input up to the end of the phrase, unless the last token has ended it. *)
value finish_phrase : lexing.lexbuf -> unit;;
