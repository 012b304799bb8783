let é = 1;;
