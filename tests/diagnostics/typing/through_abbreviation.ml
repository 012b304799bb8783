type point == int * int;;
let origin = (0, 0 : point);;
let norm (x, y) = x *. x +. y *. y;;
norm origin;;
