type t = {a : int; b : int} and u = {c : int};;
let r = {a = 1};;
