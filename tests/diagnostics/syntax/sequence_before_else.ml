let f b = if b then print_int 1; print_int 2 else ();;
