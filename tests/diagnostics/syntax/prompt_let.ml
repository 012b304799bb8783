# let x = 1;;
