let square x = x * x;;
let n = square 1 2;;
