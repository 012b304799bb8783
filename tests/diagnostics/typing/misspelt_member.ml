let t = hashtbl__fnd;;
