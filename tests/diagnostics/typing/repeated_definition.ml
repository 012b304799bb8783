let a = 1 and a = 2;;
