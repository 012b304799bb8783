let n = 1 + read_int;;
