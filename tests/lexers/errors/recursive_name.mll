let group = '(' group* ')'
rule token = parse group { () }
