type t = {a : int; b : int} and u = {c : int};;
let f r = r.a <- 1;;
