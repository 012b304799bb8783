print_int weather.relevé; print_newline ();;
