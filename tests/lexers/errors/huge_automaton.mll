let five = _ _ _ _ _
rule token = parse _* 'a' five five five five five { () }
