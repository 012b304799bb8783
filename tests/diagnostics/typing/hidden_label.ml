type point = {x : int};;
let p = {x = 1};;
type label = {x : string};;
p.x;;
