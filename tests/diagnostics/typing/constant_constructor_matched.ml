let f = function None _ -> 0 | _ -> 1;;
