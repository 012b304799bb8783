(* A lexer asks for input only when that could change its answer. *)
{
let typed = ref ["a"; "b"; ";"; "=";  "="; "<"; "w"; ""; "x"; ""; ""; "y"; ""];;

let read chunk _ =
  let text = hd !typed in
  typed := tl !typed;
  printf.printf "  read \"%s\"\n" text;
  replace_string chunk text 0;
  string_length text;;

let show kind lexbuf = printf.printf "%s \"%s\"\n" kind (get_lexeme lexbuf);;
}
let nothing = 'a' # _
rule token = parse
  | ['a'-'w']+        { show "word" lexbuf; token lexbuf }
  | ';' | '=' | "=="  { show "sign" lexbuf; token lexbuf }
  | '<' ('=' nothing)? { show "less" lexbuf; token lexbuf }
  | 'x' eof eof 'y'   { show "across the end" lexbuf; token lexbuf }
  | eof               { show "end" lexbuf }
{
let lexbuf = create_lexer read in
token lexbuf;
token lexbuf;;
}
