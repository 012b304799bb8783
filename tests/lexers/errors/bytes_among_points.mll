rule token = parse [^ '"'] # \p{Zs} { () }
