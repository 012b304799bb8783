type t = K | C of int * int;;
let x = C 1 2;;
