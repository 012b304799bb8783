value x : int and y : int;;
