type t = Leaf | Node of t * t;;
let n = Node Leaf Leaf;;
