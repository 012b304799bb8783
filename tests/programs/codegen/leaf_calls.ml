(* Recursions over trees, where native code tests for a leaf before it calls. *)

let rec ways n = if n <= 0 then 1 else ways (n - 1) + ways (n - 2) + ways (n - 3);;
let rec wide n = if n < 1 then n else wide (n - 1) + wide (n - 2) + wide (n - 3) - wide (n - 4);;
let rec turn x y z =
  if x > y then turn (turn (x - 1) y z) (turn (y - 1) z x) (turn (z - 1) x y) else z;;

(* Each argument is evaluated once, from the last to the first, also for a leaf. *)
let note text n = print_string text; n;;
let rec noisy n k =
  if n = 0 then k
  else noisy (note "a" (n - 1)) (note "b" 1) + noisy (n - 1) (note "c" k) * noisy (note "d" 0) 2;;

do_list (fun n -> print_int n; print_newline ())
  [ways 0; ways 12; wide 9; turn 12 8 4; turn 1 2 3];;
print_int (noisy 3 5); print_newline ();;

(* Every comparison; a leaf that is a block; a closure; a parameter that is not in a register. *)
let rec unequal n = if n <> 0 then unequal (n - 1) + unequal (n - 1) else -3;;
let rec at_least n limit =
  if n >= limit then n else at_least (n + 1) limit + at_least (n + 2) limit;;
let rec huge n = if n = 0 then 1099511627776 else huge (n - 1) + huge (n - 1);;
let rec words n leaf = if n = 0 then leaf else words (n - 1) (leaf ^ "l") ^ words (n - 1) "r";;
let scaled k =
  let rec walk n = if n < 2 then n else k * walk (n - 1) + walk (n - 2) in
  [|walk|];;
let rec many a b c d e f g h i j k =
  if k = 0 then j else many b c d e f g h i j a (k - 1) - many a b c d e f g h i (j + 1) (k - 1);;
let rec halves n x = if n = 0 then x else halves (n - 1) (x *. 0.5) +. halves (n - 1) x;;

do_list (fun n -> print_int n; print_newline ())
  [unequal 7; at_least 0 12; huge 6; (scaled 3).(0) 11; many 1 2 3 4 5 6 7 8 9 10 5];;
print_endline (words 4 "");;
print_float (halves 6 1.0); print_newline ();;
