value x : int;;
