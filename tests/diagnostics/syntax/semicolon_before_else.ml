let f b = if b then print_int 1; else print_int 2;;
