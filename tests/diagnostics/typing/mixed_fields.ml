type p = {x : int; y : int} and q = {y : int; z : int};;
let origin = {x = 0; y = 0};;
