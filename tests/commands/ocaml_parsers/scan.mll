{ open Sums }
rule token = parse
  | ' ' { token lexbuf }
  | ['0'-'9'] as digit { Some (Char.code digit - 48) }
  | '<' ([^ '>']* as text) '>' { Shift (text, text) }
  | '+' { None } | '(' { Exit } | ')' { Read } | '!' { Failure } | eof { EOF }
and word = parse
  | ' ' { word lexbuf }
  | ['a'-'z']+ { Classic.WORD }
  | eof { Classic.EOF }
