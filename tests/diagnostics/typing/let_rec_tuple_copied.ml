type t = Pair of int * t;;
let rec x = Pair p and p = (1, x);;
