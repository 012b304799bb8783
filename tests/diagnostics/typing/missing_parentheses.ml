let square x = x * x;;
let n = square succ 2;;
