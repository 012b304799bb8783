rule token lexbuf = parse _ | eof { () }
