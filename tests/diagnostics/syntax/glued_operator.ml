let x=-1;;
