type t = K | C of int * int;;
let f = function C pair -> pair;;
