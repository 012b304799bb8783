value a : int and b : int;;
