let f g r = g r.contents <- 1;;
