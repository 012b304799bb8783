let digit = ['0'-'9'];;
rule token = parse digit { () }
