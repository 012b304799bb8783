rule token = parse 'é' { () }
