let rec f x = let _ = f 1 in let _ = f "a" in x;;
