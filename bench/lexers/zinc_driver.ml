(* As driver.cpp, in ZINC. The buffer is rewound, since making one copies the text. *)

let rec tally lexbuf count sum =
  match ml.token lexbuf with
  | 0 -> (count, sum)
  | kind -> tally lexbuf (count + 1) (sum + kind);;

let file = open_in_bin sys.command_line.(1) in
let text = create_string (in_channel_length file) in
really_input file text 0 (string_length text);
let lexbuf = lexing.create_lexer_string text and result = ref (0, 0) in
for round = 1 to int_of_string sys.command_line.(2) do
  lexbuf.lexing.lex_curr_pos <- 0;
  result := tally lexbuf 0 0
done;
printf.printf "%d %d\n" (fst !result) (snd !result);;
