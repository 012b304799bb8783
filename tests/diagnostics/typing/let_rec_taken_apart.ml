let rec p = let (a, b) = p in (b + 0, 1);;
