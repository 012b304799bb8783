rule token = parse '\q' { () }
