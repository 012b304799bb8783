value mean : int list -> int;;
