print_int (stats.sum [1; 2]);;
