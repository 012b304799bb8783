let x = 1;;
