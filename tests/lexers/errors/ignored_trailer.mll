rule token = parse _ | eof { () }
;;
{ token (create_lexer_string _ | eof) }
