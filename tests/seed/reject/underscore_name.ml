let f _x = 0;;
