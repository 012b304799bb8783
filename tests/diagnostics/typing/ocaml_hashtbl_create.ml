let t = hashtbl.create 7;;
