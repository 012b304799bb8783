let product = it_list (*) 1;;
