rule token = parse 'a' { () }
and token = parse 'b' { () }
