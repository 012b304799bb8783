let s = [< 'a' >];;
