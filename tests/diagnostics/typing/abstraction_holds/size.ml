type t == int;;
let one = 1;;
