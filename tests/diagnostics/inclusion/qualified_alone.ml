it_list (int.+) 0 [1];;
