(* The tokens of C, for ocamllex and for the targets zinc and ocaml. *)

let digit = ['0'-'9']
let hex = ['0'-'9' 'a'-'f' 'A'-'F']
let letter = ['a'-'z' 'A'-'Z' '_']
let power = ['e' 'E'] ['+' '-']? digit+
let escape = '\\' _

rule token = parse
  | [' ' '\t' '\n' '\r' '\012']+ | "\\\n" { token lexbuf }
  | "/*" ([^ '*'] | '*'+ [^ '*' '/'])* '*'+ '/' | "//" [^ '\n']* { token lexbuf }
  | "auto" | "break" | "case" | "char" | "const" | "continue" | "default" | "do" | "double"
  | "else" | "enum" | "extern" | "float" | "for" | "goto" | "if" | "inline" | "int" | "long"
  | "register" | "restrict" | "return" | "short" | "signed" | "sizeof" | "static" | "struct"
  | "switch" | "typedef" | "union" | "unsigned" | "void" | "volatile" | "while" { 1 }
  | letter (letter | digit)* { 2 }
  | (digit+ | '0' ['x' 'X'] hex+) ['u' 'U' 'l' 'L']* { 3 }
  | (digit+ power | (digit* '.' digit+ | digit+ '.') power?) ['f' 'F' 'l' 'L']? { 4 }
  | '\'' ([^ '\'' '\\' '\n'] | escape)+ '\'' { 5 }
  | '"' ([^ '"' '\\' '\n'] | escape)* '"' { 6 }
  | "..." | "->" | "++" | "--" | "&&" | "||" | "##" | ("<<" | ">>") '='?
  | ['+' '-' '*' '/' '%' '&' '|' '^' '<' '>' '=' '!'] '='?
  | ['(' ')' '[' ']' '{' '}' '.' ',' ';' ':' '?' '~' '#'] { 7 }
  | _ { 8 }
  | eof { 0 }
