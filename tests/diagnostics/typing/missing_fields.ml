type p = {x : int; y : int; z : int};;
let origin = {y = 0};;
