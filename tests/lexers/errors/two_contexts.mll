rule t = parse "a" / "b" / "c" { () }
