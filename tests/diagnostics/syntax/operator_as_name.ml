let mod = 3;;
