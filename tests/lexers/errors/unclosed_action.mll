rule token = parse
  | 'a' { f {x = 1 }
  | 'b' { () }
