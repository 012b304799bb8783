(* Positions, with every kind of buffer, and after a failure to match. *)
{
open Lexing

let show kind lexbuf =
  let place p = Printf.sprintf "%s:%d:%d:%d" p.pos_fname p.pos_lnum p.pos_bol p.pos_cnum in
  Printf.printf "%s %d %s %s\n" kind (String.length (lexeme lexbuf)) (place lexbuf.lex_start_p)
    (place lexbuf.lex_curr_p)
}
rule token = parse
  | ' '+ { token lexbuf }
  | '\n' { new_line lexbuf; token lexbuf }
  | ['a'-'z']+ ('.' ['a'-'z']+)? { show "name" lexbuf; token lexbuf }
  | '"' ([^ '"' '\\' '\000'-'\031' '\128'-'\255']* as text) '"' { show text lexbuf; token lexbuf }
  | '#' [^ '\n']* { show "comment" lexbuf; token lexbuf }
  | '<' { lexbuf.lex_curr_p <- {lexbuf.lex_curr_p with pos_fname = "other"}; token lexbuf }
  | "==" { lexbuf.lex_curr_pos <- lexbuf.lex_curr_pos - 1; show "rewound" lexbuf; token lexbuf }
  | eof { show "end" lexbuf }
  (* long *)

and other = parse _ as c { show (Char.escaped c) lexbuf }
{
let rec run lexbuf =
  try token lexbuf with Failure cause ->
    Printf.printf "%s at %d\n" cause lexbuf.lex_curr_p.pos_cnum; other lexbuf; run lexbuf

let text =
  "one two.three four.\n  \"a string of some length\" # note \000 \255 !!\n == <"
  ^ "\"ended early by\ta tab\" \"and by a \200 byte\" " ^ String.make 100_000 'x' ^ " \"open"

let () =
  run (from_string text);
  run (from_string ~with_positions:false text);
  let named = from_string text in
  set_filename named "named";
  set_position named {pos_fname = ""; pos_lnum = 7; pos_bol = 90; pos_cnum = 100};
  run named;
  let sent = ref 0 in
  run (from_function (fun bytes _ ->
    if !sent = String.length text then 0 else (Bytes.set bytes 0 text.[!sent]; incr sent; 1)));
  let file = open_out_bin "input" in
  output_string file text;
  close_out file;
  run (from_channel (open_in_bin "input"))
}
