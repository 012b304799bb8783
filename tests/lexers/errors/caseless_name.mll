let word = "if"
rule token = parse ~word { () }
