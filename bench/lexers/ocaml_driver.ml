(* As driver.cpp, in OCaml. The buffer is rewound, since making one copies the text. *)

let rec tally lexbuf count sum =
  match Lexer.token lexbuf with
  | 0 -> (count, sum)
  | kind -> tally lexbuf (count + 1) (sum + kind)

let () =
  let file = open_in_bin Sys.argv.(1) in
  let lexbuf = Lexing.from_string (really_input_string file (in_channel_length file)) in
  let result = ref (0, 0) in
  for _ = 1 to int_of_string Sys.argv.(2) do
    lexbuf.Lexing.lex_curr_pos <- 0;
    result := tally lexbuf 0 0
  done;
  Printf.printf "%d %d\n" (fst !result) (snd !result)
