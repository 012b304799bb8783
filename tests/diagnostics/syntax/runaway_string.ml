print_string "hello;;
print_newline ();;
print_string "world";;
