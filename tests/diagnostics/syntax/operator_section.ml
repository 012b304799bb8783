let sum = it_list (+) 0;;
