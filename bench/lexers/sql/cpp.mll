(* The tokens of SQL, for the target c++. Each keyword is a kind of its own, in either case. *)

let digit = ['0'-'9']
let letter = ['a'-'z' 'A'-'Z' '_']
let power = ['e' 'E'] ['+' '-']? digit+
let name = letter (letter | digit | '$')*

rule token -> int = parse
  | [' ' '\t' '\n' '\r']+ {}
  | "/*" ([^ '*'] | '*'+ [^ '*' '/'])* '*'+ '/' | "--" [^ '\n']* {}
  | ~"add" { return 11; }         | ~"all" { return 12; }         | ~"alter" { return 13; }
  | ~"and" { return 14; }         | ~"as" { return 15; }          | ~"asc" { return 16; }
  | ~"begin" { return 17; }       | ~"between" { return 18; }     | ~"by" { return 19; }
  | ~"case" { return 20; }        | ~"cast" { return 21; }        | ~"check" { return 22; }
  | ~"column" { return 23; }      | ~"commit" { return 24; }      | ~"constraint" { return 25; }
  | ~"create" { return 26; }      | ~"cross" { return 27; }       | ~"default" { return 28; }
  | ~"delete" { return 29; }      | ~"desc" { return 30; }        | ~"distinct" { return 31; }
  | ~"drop" { return 32; }        | ~"else" { return 33; }        | ~"end" { return 34; }
  | ~"exists" { return 35; }      | ~"false" { return 36; }       | ~"foreign" { return 37; }
  | ~"from" { return 38; }        | ~"full" { return 39; }        | ~"group" { return 40; }
  | ~"having" { return 41; }      | ~"in" { return 42; }          | ~"index" { return 43; }
  | ~"inner" { return 44; }       | ~"insert" { return 45; }      | ~"integer" { return 46; }
  | ~"into" { return 47; }        | ~"is" { return 48; }          | ~"join" { return 49; }
  | ~"key" { return 50; }         | ~"left" { return 51; }        | ~"like" { return 52; }
  | ~"limit" { return 53; }       | ~"not" { return 54; }         | ~"null" { return 55; }
  | ~"offset" { return 56; }      | ~"on" { return 57; }          | ~"or" { return 58; }
  | ~"order" { return 59; }       | ~"outer" { return 60; }       | ~"primary" { return 61; }
  | ~"references" { return 62; }  | ~"right" { return 63; }       | ~"rollback" { return 64; }
  | ~"select" { return 65; }      | ~"set" { return 66; }         | ~"table" { return 67; }
  | ~"then" { return 68; }        | ~"true" { return 69; }        | ~"union" { return 70; }
  | ~"unique" { return 71; }      | ~"update" { return 72; }      | ~"using" { return 73; }
  | ~"values" { return 74; }      | ~"varchar" { return 75; }     | ~"view" { return 76; }
  | ~"when" { return 77; }        | ~"where" { return 78; }       | ~"with" { return 79; }
  | name { return 2; }
  | '"' ([^ '"'] | "\"\"")+ '"' { return 3; }
  | digit+ { return 4; }
  | (digit+ | digit* '.' digit+ | digit+ '.') power? { return 5; }
  | '\'' ([^ '\''] | "''")* '\'' { return 6; }
  | '?' | '$' digit+ | ':' name { return 7; }
  | "<>" | "<=" | ">=" | "!=" | "||" | "::" | ['+' '-' '*' '/' '%' '<' '>' '='] { return 8; }
  | ['(' ')' ',' ';' '.'] { return 9; }
  | _ { return 10; }
  | eof { return 0; }
