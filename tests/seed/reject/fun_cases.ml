let f = fun 0 -> 1 | n -> n;;
