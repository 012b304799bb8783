match {| a = 1; b = 2 |} with {| a = x |} -> x;;
