let pair = let (f, g) = (map fst, 0) in (f [1, 2], f ["a", 2]);;
