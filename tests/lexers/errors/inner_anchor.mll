rule t = parse "a" | ^ "b" { () }
