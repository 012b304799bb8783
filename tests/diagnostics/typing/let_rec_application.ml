let rec twos = map succ twos;;
