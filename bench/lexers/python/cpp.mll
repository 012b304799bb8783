(* The tokens of Python, for the target c++. A line end takes the indentation after it, whose width
   goes into the token's kind. *)

let digit = ['0'-'9']
let digits = digit ('_'? digit)*
let hex = ['0'-'9' 'a'-'f' 'A'-'F']
let letter = ['a'-'z' 'A'-'Z' '_' '\128'-'\255']
let power = ['e' 'E'] ['+' '-']? digits
let prefix = ~['r' 'u' 'b' 'f'] | ~"rb" | ~"br" | ~"rf" | ~"fr"
let escape = '\\' _
let in_single = [^ '\'' '\\'] | escape
let in_double = [^ '"' '\\'] | escape

rule token -> int = parse
  | [' ' '\t' '\012']+ | "\\\n" | '#' [^ '\n']* {}
  | '\r'? '\n' [' ' '\t']* { return 10 + static_cast<int>(lexeme().size()); }
  | "False" | "None" | "True" | "and" | "as" | "assert" | "async" | "await" | "break" | "class"
  | "continue" | "def" | "del" | "elif" | "else" | "except" | "finally" | "for" | "from" | "global"
  | "if" | "import" | "in" | "is" | "lambda" | "nonlocal" | "not" | "or" | "pass" | "raise"
  | "return" | "try" | "while" | "with" | "yield" { return 1; }
  | letter (letter | digit)* { return 2; }
  | digits | ~"0x" ('_'? hex)+ | ~"0o" ('_'? ['0'-'7'])+ | ~"0b" ('_'? ['0' '1'])+ { return 3; }
  | (digits | digits? '.' digits | digits '.') power? ['j' 'J']? { return 4; }
  | prefix? ('\'' ([^ '\'' '\\' '\n'] | escape)* '\'' | '"' ([^ '"' '\\' '\n'] | escape)* '"')
    { return 5; }
  | prefix? ("'''" (("'" | "''")? in_single)* "'''"
            | "\"\"\"" (("\"" | "\"\"")? in_double)* "\"\"\"") { return 6; }
  | "..." | "->" | "!=" | ("**" | "//" | "<<" | ">>") '='?
  | ['+' '-' '*' '/' '%' '@' '&' '|' '^' '<' '>' '=' ':'] '='? | ['~' '.' ',' ';'] { return 7; }
  | ['(' ')' '[' ']' '{' '}'] { return 8; }
  | _ { return 9; }
  | eof { return 0; }
