rule token = parse [] { () }
