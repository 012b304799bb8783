let f = list.filter;;
