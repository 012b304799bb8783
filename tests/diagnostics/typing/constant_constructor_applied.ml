let n = None 1;;
