let s = [< >];;
