let f b = 1 + (if b then print_int 1);;
