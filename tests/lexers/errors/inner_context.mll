let word = ("a" / "b")
rule t = parse word { () }
