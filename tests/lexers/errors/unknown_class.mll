rule token = parse \p{Greak}+ { () }
