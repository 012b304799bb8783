rule token depth depth = parse _ | eof { () }
