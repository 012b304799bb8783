type colour = Red | Green of int;;
let c = Grene 1;;
