(* outer (* inner *)
rule token = parse 'a' { () }
