let f n = n <- 1;;
