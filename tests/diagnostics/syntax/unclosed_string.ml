let x = 1;;
print_string "hello;;
let y = 2;;
