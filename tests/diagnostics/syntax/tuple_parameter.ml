let add = fun x, y -> x + y;;
