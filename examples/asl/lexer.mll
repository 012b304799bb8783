{
#open "syntax";;
#open "parser";;

let refuse lexbuf problem =
  error.fail {start = lexing.get_lexeme_start lexbuf; stop = lexing.get_lexeme_end lexbuf} problem;;

(* A number fits in an integer if its digits come back unchanged. *)
let number lexbuf digits =
  let n = try int_of_string digits with Failure _ -> 0 in
  if string_of_int n = digits then NUMBER n else refuse lexbuf error.Number_too_large;;
}

let digit = ['0'-'9']
let letter = ['a'-'z' 'A'-'Z']
let comment = '#' [^ '\r' '\n']*
let utf8_sequence = ['\192'-'\255'] ['\128'-'\191']*

(* The longest match wins, and then the earliest clause: "fi" is a keyword, and "fix" a name. *)
rule token = parse
  | [' ' '\t' '\r' '\n'] | comment { token lexbuf }
  | '0'* ('0' | ['1'-'9'] digit* as digits) { number lexbuf digits }
  | "let" { LET }
  | "be" { BE }
  | "in" { IN }
  | "if" { IF }
  | "then" { THEN }
  | "else" { ELSE }
  | "fi" { FI }
  | letter (letter | digit | '_')* | ['+' '-' '*' '/' '='] { NAME (lexing.get_lexeme lexbuf) }
  | ":code" { CODE }
  | '\\' { LAMBDA }
  | '.' { DOT }
  | '(' { OPEN }
  | ')' { CLOSE }
  | ';' { SEMICOLON }
  | eof { EOF }
  | utf8_sequence | _ { refuse lexbuf error.Stray_character }

and skip_phrase = parse
  | ';' | eof { () }
  | comment | _ { skip_phrase lexbuf }

{
let finish_phrase lexbuf = if lexing.get_lexeme lexbuf <> ";" then skip_phrase lexbuf;;
}
