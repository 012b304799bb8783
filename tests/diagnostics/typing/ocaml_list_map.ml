let l = List.map succ [1];;
