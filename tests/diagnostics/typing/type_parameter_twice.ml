type ('a, 'a) t = A;;
