(* Known functions given too few, enough and too many arguments. *)
let say s x = print_string s; x;;
let show n = print_int n; print_newline ();;

let staged a b = print_string "!"; fun c d -> a * 1000 + b * 100 + c * 10 + d;;
show (staged (say "a" 1) (say "b" 2) (say "c" 3) (say "d" 4));;
let one = staged 5;;
let three = one 6 7;;
show (three 8);;
let in_tail x = staged x x x x;;
show (in_tail 9);;

let local k =
  let f a = print_string "?"; fun b -> a + b + k in
  f (say "a" 1) (say "b" 2);;
show (local 10);;

(* The application is also reached from the other branch, so it cannot become a direct call. *)
let choose c l = (if c then tl else rev) l;;
do_list print_int (choose true [1; 2; 3] @ choose false [1; 2; 3]); print_newline ();;

let reverse = rev;;
let backwards = reverse;;
show (hd (backwards [1; 2]));;
