let f = function 0 ->-1 | n -> n;;
