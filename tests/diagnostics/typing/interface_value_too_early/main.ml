let a = b;;
let b = 1;;
