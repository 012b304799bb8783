type t = Size of int;;
let s = Size "big";;
