value f : int -> int = 11111111111 "%";;
f 1;;
