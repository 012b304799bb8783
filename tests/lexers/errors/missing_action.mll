rule token = parse
  | 'a' { () }
  | 'b'
