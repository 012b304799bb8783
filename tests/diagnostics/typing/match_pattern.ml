let f n = match n + 1 with "zero" -> 0 | _ -> 1;;
