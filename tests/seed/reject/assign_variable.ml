let f (ref x) = x <- 1;;
