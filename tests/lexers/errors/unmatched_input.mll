rule no_end = parse _ { () }
and no_byte = parse [^ '@'] | eof { () }
and open_string = parse [^ '"'] | '"' [^ '"']* '"' | eof { () }
and bad_escape = parse [^ '\\'] | '\\' ('n' | eof) | eof { () }
and neither = parse 'a' { () }
