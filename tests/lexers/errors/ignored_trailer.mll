rule token = parse "a" { () }
;;
{ token (create_lexer_string "a") }
