type t = Leaf | Node of int;;
let x = Nod 1;;
