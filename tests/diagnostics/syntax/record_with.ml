type p = {x : int; y : int};;
let f r = {r with x = 1};;
