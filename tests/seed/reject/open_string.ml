let s = "abc;;
