let f () = let n = 0 in n := 1;;
