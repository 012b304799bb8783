rule token = parse 'a' { print_string "oops }
