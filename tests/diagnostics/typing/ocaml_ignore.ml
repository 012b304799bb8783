ignore (succ 1);;
