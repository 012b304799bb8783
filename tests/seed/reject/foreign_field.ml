type t = {a : int; b : int} and u = {c : int};;
let f {a = x; c = y} = x;;
