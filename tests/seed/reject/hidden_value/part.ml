let x = 1 and y = 2;;
