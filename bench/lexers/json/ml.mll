(* The tokens of JSON, for ocamllex and for the targets zinc and ocaml. *)

let digit = ['0'-'9']
let hex = ['0'-'9' 'a'-'f' 'A'-'F']
let integer = '-'? ('0' | ['1'-'9'] digit*)
let escape = '\\' (['"' '\\' '/' 'b' 'f' 'n' 'r' 't'] | 'u' hex hex hex hex)

rule token = parse
  | [' ' '\t' '\n' '\r']+ { token lexbuf }
  | '{' { 1 }
  | '}' { 2 }
  | '[' { 3 }
  | ']' { 4 }
  | ':' { 5 }
  | ',' { 6 }
  | "true" { 7 }
  | "false" { 8 }
  | "null" { 9 }
  | integer { 10 }
  | integer ('.' digit+)? (['e' 'E'] ['+' '-']? digit+)? { 11 }
  | '"' ([^ '"' '\\' '\000'-'\031'] | escape)* '"' { 12 }
  | _ { 13 }
  | eof { 0 }
