(* driver INPUT ROUNDS: splits the input into tokens once, and parses those so many times. Each
   token gets new positions, as it does from a lexer. *)

open Lexing

let rec read_all lexbuf found =
  let token = Lexer.token lexbuf in
  let found = (token, lexeme_start lexbuf, lexeme_end lexbuf) :: found in
  if token = Parser.EOF then Array.of_list (List.rev found) else read_all lexbuf found

let tokens = read_all (from_channel (open_in_bin Sys.argv.(1))) []
let next = ref 0

let replay lexbuf =
  let token, first, last = tokens.(!next) in
  incr next;
  lexbuf.lex_start_p <- {dummy_pos with pos_cnum = first};
  lexbuf.lex_curr_p <- {dummy_pos with pos_cnum = last};
  token

let parse () = next := 0; Parser.main replay (from_string "")

let () =
  for _ = 2 to int_of_string Sys.argv.(2) do ignore (parse () : unit -> int) done;
  Printf.printf "%d %d\n" (Array.length tokens) (parse () ())
