(* As ocaml_driver.ml, in ZINC. *)

#open "lexing";;

let rec read_all lexbuf found =
  let token = lexer.token lexbuf in
  let found = (token, get_lexeme_start lexbuf, get_lexeme_end lexbuf) :: found in
  if token = parser.EOF then vect_of_list (rev found) else read_all lexbuf found;;

let tokens = read_all (create_lexer_channel (open_in_bin sys.command_line.(1))) []
and next = ref 0;;

let replay lexbuf =
  let token, first, last = tokens.(!next) in
  incr next;
  lexbuf.lex_start_pos <- first;
  lexbuf.lex_curr_pos <- last;
  token;;

let parse () = next := 0; parser.main replay (create_lexer_string "");;

for round = 2 to int_of_string sys.command_line.(2) do let _ = parse () in () done;
printf.printf "%d %d\n" (vect_length tokens) (parse () ());;
