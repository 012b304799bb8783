let rec l = let (x :: _) = l in [x; 1];;
