let f x (y, x) = y;;
