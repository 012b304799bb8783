type 'a cell = Cell of int * mutable 'a list;;
let c = Cell (0, []);;
