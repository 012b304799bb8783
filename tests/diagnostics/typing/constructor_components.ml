type t = Leaf | Node of t * int * t;;
let f = function Node (l, r) -> l | Leaf -> Leaf;;
