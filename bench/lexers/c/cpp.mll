(* The tokens of C, for the target c++. *)

let digit = ['0'-'9']
let hex = ['0'-'9' 'a'-'f' 'A'-'F']
let letter = ['a'-'z' 'A'-'Z' '_']
let power = ['e' 'E'] ['+' '-']? digit+
let escape = '\\' _

rule token -> int = parse
  | [' ' '\t' '\n' '\r' '\012']+ | "\\\n" {}
  | "/*" ([^ '*'] | '*'+ [^ '*' '/'])* '*'+ '/' | "//" [^ '\n']* {}
  | "auto" | "break" | "case" | "char" | "const" | "continue" | "default" | "do" | "double"
  | "else" | "enum" | "extern" | "float" | "for" | "goto" | "if" | "inline" | "int" | "long"
  | "register" | "restrict" | "return" | "short" | "signed" | "sizeof" | "static" | "struct"
  | "switch" | "typedef" | "union" | "unsigned" | "void" | "volatile" | "while" { return 1; }
  | letter (letter | digit)* { return 2; }
  | (digit+ | '0' ['x' 'X'] hex+) ['u' 'U' 'l' 'L']* { return 3; }
  | (digit+ power | (digit* '.' digit+ | digit+ '.') power?) ['f' 'F' 'l' 'L']? { return 4; }
  | '\'' ([^ '\'' '\\' '\n'] | escape)+ '\'' { return 5; }
  | '"' ([^ '"' '\\' '\n'] | escape)* '"' { return 6; }
  | "..." | "->" | "++" | "--" | "&&" | "||" | "##" | ("<<" | ">>") '='?
  | ['+' '-' '*' '/' '%' '&' '|' '^' '<' '>' '=' '!'] '='?
  | ['(' ')' '[' ']' '{' '}' '.' ',' ';' ':' '?' '~' '#'] { return 7; }
  | _ { return 8; }
  | eof { return 0; }
