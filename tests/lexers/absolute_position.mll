(* [lex_abs_pos] follows the buffer through refills of any size, and may be set. *)
{
let text = concat (list_of_vect (init_vect 5000 (fun i -> string_of_int i ^ "\n")));;

let in_chunks most =
  let sent = ref 0 in
  create_lexer (fun chunk size ->
    let count = min (min most size) (string_length text - !sent) in
    blit_string text !sent chunk 0 count;
    sent := !sent + count;
    count);;
}
rule check offset = parse
  | ['0'-'9']+ '\n' as line
      { if lexbuf.lex_abs_pos + lexbuf.lex_start_pos <> offset then failwith line;
        check (offset + string_length line) lexbuf }
  | eof { lexbuf.lex_abs_pos + lexbuf.lex_curr_pos }
{
let run first lexbuf =
  track_lines lexbuf;
  lexbuf.lex_abs_pos <- first;
  let last = check first lexbuf in
  printf.printf "%d %d, line %d, moved: %b\n" last (get_lexeme_end lexbuf)
    (fst (get_lexeme_end_position lexbuf)) (lexbuf.lex_abs_pos > first);;

run 0 (create_lexer_string text);;
do_list (fun most -> run 0 (in_chunks most)) [1; 7; 4096];;
run 100000 (in_chunks 7);;
}
