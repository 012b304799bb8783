type p = {x : int; y : int};;
let f x y = {x; y};;
