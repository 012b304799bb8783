let (ref n) = ref 0;;
n <- 1;;
