let f = function
    1 -> 2
    2 -> 3;;
