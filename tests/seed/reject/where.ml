let x = y where y = 1;;
