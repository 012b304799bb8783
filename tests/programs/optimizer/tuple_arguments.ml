(* Functions of a tuple that take its components. *)
let show n = print_int n; print_char ' ';;

let rec gcd (a, b) = if b = 0 then a else gcd (b, a mod b);;
let held = (12, 18);;
show (gcd (35, 14)); show (gcd held); do_list show (map gcd [9, 6; 8, 4]);;

(* The order of evaluation, with a tuple that is not written and a component that is not used. *)
let rec mixed a (b, _, c) d = if a = 0 then b + c + d else mixed (a - 1) (c, (), b) d;;
show (mixed (show 1; 1) ((show 2; 2), show 3, (show 4; 4)) (show 5; 5));;
show (mixed (show 1; 1) (show 2; (1, (), 1)) (show 3; 3));;

(* Used whole; given too few arguments; given too many. *)
let rec keep (n, _ as p) = if n = 0 then p else keep (n - 1, n);;
let p = (0, 0) in show (if keep p == p then snd (keep (3, 0)) else -1);;
let rec adder (a, b) c = if a = 0 then (show b; fun d -> c + d) else adder (a - 1, b) c;;
let f = adder (1, 2) in show (f 3 4); show (adder (1, 5) 6 7);;

(* Exceptions and constructors are not tuples, and a mutable record is shared. *)
exception Two of int * int and None_at_all;;
type t = Pair of int * int | Nothing;;
type cell = {mutable n : int; step : int};;
let rec of_exn k e = if k > 0 then of_exn 0 e else match e with Two (a, b) -> a + b | _ -> 0;;
let of_t = function Pair (a, b) -> a * b | Nothing -> 0;;
let bump c = c.n <- c.n + c.step; c.n;;
show (of_exn 1 (Two (1, 2))); show (of_exn 1 None_at_all);
show (of_t (Pair (2, 3))); show (of_t Nothing); show (bump {n = 1; step = 2});;

let local n =
  let rec ack = function
      0, n -> n + 1
    | m, 0 -> ack (m - 1, 1)
    | m, n -> ack (m - 1, ack (m, n - 1)) in
  let rec later (a, b) = if a = 0 then (fun () -> b) else later (a - 1, b + 1) in
  ack (2, n) * 100 + later (n, 1) ();;
show (local 3);;
print_newline ();;
