type p = {x : int};;
let origin = {x = 0.0};;
