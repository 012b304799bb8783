(* Closures that capture nothing, something, themselves and each other. *)
let show n = print_int n; print_newline ();;

let nested a = let f b = let g c = let h d = a * 1000 + b * 100 + c * 10 + d in h in g in f;;
show (nested 1 2 3 4);;

(* [even] needs a closure only because [odd] does; [double] needs none. *)
let parity yes =
  let rec even n = if n = 0 then double 1 else odd (n - 1)
  and odd n = if n = 0 then yes else even (n - 1)
  and double n = 2 * n in
  even;;
show (parity 7 10); show (parity 7 11);;

(* An inner function captures the closure of the one around it. *)
let sum_to step =
  let rec sum n = if n <= 0 then 0 else (fun k -> k + sum (n - step)) n in
  let later = ref [] in
  let rec collect n = if n > 0 then later := (fun () -> collect (n - step); sum n) :: !later in
  collect 4;
  let first = hd !later () in
  first + hd !later ();;
show (sum_to 2);;

(* Each of three closures holds the other two. *)
let ring base =
  let rec a n = if n = 0 then base else if n mod 2 = 0 then b (n - 1) else c (n - 1)
  and b n = if n = 0 then base + 1 else if n mod 3 = 0 then a (n - 1) else c (n - 1)
  and c n = if n = 0 then base + 2 else if n mod 5 = 0 then a (n - 1) else b (n - 1) in
  map (fun f -> f 3) [a; b; c];;
do_list show (ring 10);;

(* Each turn of a loop has its own counter. *)
let counters = ref [] in
for i = 1 to 3 do counters := (fun () -> i) :: !counters done;
do_list (fun f -> show (f ())) !counters;;
