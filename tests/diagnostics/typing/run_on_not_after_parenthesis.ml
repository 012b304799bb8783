print_int (
"one");;
