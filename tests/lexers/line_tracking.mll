(* Lines and columns, counted across refills that move the buffer. *)
{
let show lexbuf =
  let (line, column) = get_lexeme_start_position lexbuf
  and (last_line, past) = get_lexeme_end_position lexbuf in
  printf.printf "%d:%d-%d:%d\n" line column last_line past;;
}
rule token = parse
  | [' ' '\n' '\r']         { token lexbuf }
  | [^ ' ' '\n' '\r' '"']+  { show lexbuf; token lexbuf }
  | '"' [^ '"']* '"'        { show lexbuf; token lexbuf }
  | eof                     { show lexbuf }
{
let text = "été à\r\n  \"two\nlines\" x" ^ make_string 20000 '\n' ^ make_string 9000 ' ' ^ "far \"open";;

let trickle () =
  let sent = ref 0 in
  create_lexer (fun chunk _ ->
    if !sent = string_length text then 0 else (chunk.[0] <- text.[!sent]; incr sent; 1));;

let run lexbuf =
  track_lines lexbuf;
  show lexbuf;
  try token lexbuf with Failure _ -> track_lines lexbuf; print_string "no match at "; show lexbuf;;

run (create_lexer_string text);;
run (trickle ());;

let refused action = try action (); "accepted" with Invalid_argument name -> name;;

let untracked = create_lexer_string "a b" in
print_endline (refused (fun () -> token untracked));
print_endline (refused (fun () -> track_lines untracked));;
}
