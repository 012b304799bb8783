value same : int -> int;;
