print_int size.one;;
