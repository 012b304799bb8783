let n = abs -1;;
