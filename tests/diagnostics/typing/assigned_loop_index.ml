for i = 0 to 1 do i <- 2 done;;
