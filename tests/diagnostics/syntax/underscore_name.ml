let _unused = 1;;
