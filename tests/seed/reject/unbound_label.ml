let f r = r.size;;
