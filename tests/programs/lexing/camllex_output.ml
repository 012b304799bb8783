(* A lexer in the form that camllex writes, for: "a" | "abc" | eof. It reads a byte at a time. *)
#open "obj";;
#open "lexing";;

let rec word lexbuf = get_lexeme lexbuf ^ "@" ^ string_of_int (get_lexeme_start lexbuf)
and first lexbuf =
  match get_next_char lexbuf with `a` -> after_a lexbuf | `\000` -> "end" | _ -> backtrack lexbuf
and after_a lexbuf =
  lexbuf.lex_last_pos <- lexbuf.lex_curr_pos;
  lexbuf.lex_last_action <- magic word;
  match get_next_char lexbuf with `b` -> after_ab lexbuf | _ -> backtrack lexbuf
and after_ab lexbuf = match get_next_char lexbuf with `c` -> word lexbuf | _ -> backtrack lexbuf
and token lexbuf = start_lexing lexbuf; first lexbuf;;

let scan text =
  let sent = ref 0 in
  let read chunk _ =
    if !sent = string_length text then 0 else (chunk.[0] <- text.[!sent]; incr sent; 1) in
  let lexbuf = create_lexer read in
  for count = 1 to 4 do print_endline (try token lexbuf with Failure cause -> cause) done;;

scan "aabca";;
scan "abcabcaab";;
scan "ab";;
