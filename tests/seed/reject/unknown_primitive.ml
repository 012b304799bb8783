value f : int -> int = 1 "%Add";;
f 1;;
