rule token = parse
  ('a' | 'b'
   'c' { () }
