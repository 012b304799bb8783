value first : int and second : int -> int;;
