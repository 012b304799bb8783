let rec l = succ 1 :: l;;
