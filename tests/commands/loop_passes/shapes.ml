let rec gcd (a, b) = if b = 0 then a else gcd (b, a mod b);;

let count x l =
  let n = ref 0 in
  let rec go = function [] -> () | y :: rest -> if y == x then incr n; go rest in
  go l; !n;;

let scale k l = let rec go = function [] -> [] | x :: rest -> k * x :: go rest in go l;;

let rec fib a b n = if n = 0 then a else fib b (a +. b) (n - 1);;

let norm v =
  let sum = ref 0.0 in
  for i = 0 to vect_length v - 1 do
    let x = v.(i) in sum := !sum +. (if x > 0.0 then x *. x else 0.0)
  done;
  sqrt !sum;;

let each f l = let rec go = function [] -> () | x :: rest -> f x; go rest in go l;;

let clamp x = max 0 (min x 9);;
