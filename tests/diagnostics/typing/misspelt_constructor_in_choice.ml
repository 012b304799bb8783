type color = Red | Green;;
let f = function Red | Gren -> 0;;
