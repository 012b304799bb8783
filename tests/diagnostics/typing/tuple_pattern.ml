let f (p : int * int) = match p with (a, b, c) -> a;;
