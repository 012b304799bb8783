rule token = parse
  | "\d" { () }
  | "two
lines" { () }
  | "" { () }
and rest = parse (_ | eof)* { () }
