(* é *)
let f = function 0 -> 0;;
try f 1 with Match_failure (_, a, b) -> printf.printf "%d %d\n" a b; 0;;
