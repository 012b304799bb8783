#infix "plus";;
