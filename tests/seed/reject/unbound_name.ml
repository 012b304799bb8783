let f x = x + lenght;;
