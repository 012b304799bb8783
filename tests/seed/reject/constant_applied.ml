type t = K | C of int * int;;
let x = K 1;;
