value f : int -> int;;
