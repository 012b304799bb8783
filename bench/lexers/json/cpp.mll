(* The tokens of JSON, for the target c++. *)

let digit = ['0'-'9']
let hex = ['0'-'9' 'a'-'f' 'A'-'F']
let integer = '-'? ('0' | ['1'-'9'] digit*)
let escape = '\\' (['"' '\\' '/' 'b' 'f' 'n' 'r' 't'] | 'u' hex hex hex hex)

rule token -> int = parse
  | [' ' '\t' '\n' '\r']+ {}
  | '{' { return 1; }
  | '}' { return 2; }
  | '[' { return 3; }
  | ']' { return 4; }
  | ':' { return 5; }
  | ',' { return 6; }
  | "true" { return 7; }
  | "false" { return 8; }
  | "null" { return 9; }
  | integer { return 10; }
  | integer ('.' digit+)? (['e' 'E'] ['+' '-']? digit+)? { return 11; }
  | '"' ([^ '"' '\\' '\000'-'\031'] | escape)* '"' { return 12; }
  | _ { return 13; }
  | eof { return 0; }
