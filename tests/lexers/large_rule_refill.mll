(* In a large automaton, a state that takes any byte still tells a NUL from the end of the buffer. *)
rule token = parse
  | 'q' _ [^ 'a' 'c']*  { print_endline (string_for_read (get_lexeme lexbuf)); token lexbuf }
  | 'Z'<600> | _        { token lexbuf }
  | eof                 { () }
{
let text = "qabaq\000bcq" and sent = ref 0 in
token (create_lexer (fun chunk _ ->
  if !sent = string_length text then 0 else (chunk.[0] <- text.[!sent]; incr sent; 1)));;
}
