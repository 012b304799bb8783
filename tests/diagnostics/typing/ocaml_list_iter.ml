List.iter print_int [1];;
