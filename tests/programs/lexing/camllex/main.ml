scanner__shortest (lexing__create_lexer_string "m `'\\ onetwo \\x41 {a\000b}");;
