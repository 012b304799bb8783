type t = Leaf | Node of t * t;;
let is_node = function Node -> true | Leaf -> false;;
