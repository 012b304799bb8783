(* Both kinds of character, Unicode escapes, choices of sets under #, and quoted strings in a
   comment: {x| *) |x} `"` *)
{ let say kind lexbuf = printf.printf "%s %d\n" kind (string_length (get_lexeme lexbuf)) }
let voyelle_é = 'a' | `e` | "i"
rule token = parse
  | "\u{41}\u{e9}\u{20AC}\u{1F600}"      { say "escapes" lexbuf; token lexbuf }
  | (['a'-'z'] # voyelle_é)+             { say "consonants" lexbuf; token lexbuf }
  | (['a' 'e'] # ['a'-'z']) | voyelle_é  { say "vowel" lexbuf; token lexbuf }
  | '}'                                  { print_char `}`; print_char '}'; token lexbuf }
  | eof                                  {}
{ token (create_lexer_string "Aé€😀bcde}"); print_newline () }
