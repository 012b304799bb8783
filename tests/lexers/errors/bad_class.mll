rule token = parse \pL { () }
