(* Odd things that ocamllex accepts. *)
{ let é' c = c }

rule token lexbuf depth depth = parse
  | "\o400" { print_int depth }
  | "\u{0000041}" { print_char (é' '}') }

{
let lexbuf = create_lexer_string "\\o400A" in
token () 1 2 lexbuf; token () 1 2 lexbuf; print_newline ();;
}
