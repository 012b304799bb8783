let s = "a\qb";;
