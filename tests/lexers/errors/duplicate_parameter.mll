rule token depth depth = parse 'a' { () }
