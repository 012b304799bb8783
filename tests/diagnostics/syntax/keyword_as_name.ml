let f value = value;;
