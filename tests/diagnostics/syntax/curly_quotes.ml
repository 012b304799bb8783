print_string “hello”;;
