type 'a cell = {mutable items : 'a list};;
let c = {items = []};;
c.items <- [1];;
c.items <- ["a"];;
