let rec l = 1 :: l;;
