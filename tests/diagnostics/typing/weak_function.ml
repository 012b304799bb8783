let reverse_all = map rev;;
