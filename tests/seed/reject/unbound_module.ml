let f = List.map;;
