# print_string "hello";;
