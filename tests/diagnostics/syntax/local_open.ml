let f l = let open List in l;;
