let difference = it_list (-) 0;;
