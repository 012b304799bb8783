type chain = End | Cell of int * mutable chain;;
let f = function Cell (n, rest) -> n <- 0 | End -> ();;
