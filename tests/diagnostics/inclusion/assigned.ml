let f r = r#a <- 1;;
