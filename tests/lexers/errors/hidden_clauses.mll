rule token = parse
  | ['a'-'z']+ { 1 }
  | "while" { 2 }
  | '+' { 3 }
  | '-' { 4 }
  | ['+' '-'] { 5 }
  | '<' { 6 }
  | '<' (_ | eof) { 7 }
  | 'a' # _ { 8 }
  | _ | eof { 9 }
and brief = shortest
  | "abc" { 1 }
  | _ | eof { 2 }
