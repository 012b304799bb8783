val f : int -> int;;
