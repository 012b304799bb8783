type p = {x : int; y : int};;
let origin = {x = 0; y = 0; x = 1};;
