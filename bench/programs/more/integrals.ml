(* Numerical recursions: adaptive quadrature, bisection and a binomial tree of option prices.
   Floats are passed to functions and returned from them. *)

let curve x = x *. x /. (1.0 +. x *. x *. x *. x) +. sqrt (x +. 1.0);;

let simpson a b fa fm fb = (b -. a) /. 6.0 *. (fa +. 4.0 *. fm +. fb);;

let rec refine a b fa fm fb whole tolerance depth =
  let m = 0.5 *. (a +. b) in
  let fl = curve (0.5 *. (a +. m)) and fr = curve (0.5 *. (m +. b)) in
  let left = simpson a m fa fl fm and right = simpson m b fm fr fb in
  if depth = 0 || abs_float (left +. right -. whole) < tolerance then left +. right
  else
    refine a m fa fl fm left (0.5 *. tolerance) (depth - 1)
    +. refine m b fm fr fb right (0.5 *. tolerance) (depth - 1);;

let integral a b =
  let fa = curve a and fm = curve (0.5 *. (a +. b)) and fb = curve b in
  refine a b fa fm fb (simpson a b fa fm fb) 1e-9 20;;

(* Where the integral from 0 reaches the goal. *)
let rec bisect goal low high =
  let middle = 0.5 *. (low +. high) in
  if high -. low < 1e-6 then middle
  else if integral 0.0 middle < goal then bisect goal middle high
  else bisect goal low middle;;

(* The right to sell at the strike, at any of the remaining steps. *)
let rec price steps spot strike =
  let now = if strike > spot then strike -. spot else 0.0 in
  if steps = 0 then now
  else
    let up = price (steps - 1) (spot *. 1.05) strike in
    let down = price (steps - 1) (spot /. 1.05) strike in
    let later = 0.998 *. (0.51 *. up +. 0.49 *. down) in
    if later > now then later else now;;

let report name x =
  print_string name; print_string " "; print_int (int_of_float (x *. 1e4)); print_newline ();;

let total = ref 0.0;;
for goal = 1 to 200 do total := !total +. bisect (float_of_int goal) 0.0 64.0 done;;
report "limits" !total;;
for steps = 20 to 22 do report "price" (price steps 100.0 102.0) done;;
