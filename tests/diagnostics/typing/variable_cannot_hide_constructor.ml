type t = nil;;
let nil = 3;;
