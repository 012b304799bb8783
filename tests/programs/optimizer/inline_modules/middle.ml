let two () = let a = counter.next () in 10 * a + counter.next ();;
let name = counter.name;;
let limit = 6 * 7;;
print_string "middle ";;
