rule token lexbuf = parse 'a' { () }
