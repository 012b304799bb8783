let same n = n + 0;;
