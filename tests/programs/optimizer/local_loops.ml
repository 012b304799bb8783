(* Local functions that become loops, and near misses that must not. *)
let show n = print_int n; print_char ' ';;

(* The loop returns into an addition; its parameters swap. *)
let swapping n =
  1 + (let rec go a b k = if k = 0 then a * 10 + b else go b a (k - 1) in go 1 2 n);;
show (swapping 3); show (swapping 4);;

let parity n =
  let rec even n = if n = 0 then 1 else odd (n - 1)
  and odd n = if n = 0 then 0 else even (n - 1) in
  2 * (if n < 0 then odd (-n) else even n);;
show (parity 30000001); show (parity (-3));;

(* Calls that return to different places. *)
let twice n = let rec go k = if k > n then k else go (k + 2) in go 0 * 100 + go 1;;
show (twice 4);;
let deep n = let rec go k = if k = 0 then 0 else 1 + go (k - 1) in go n;;
show (deep 5);;

(* A handler covers the calls within it, and no others. *)
let uncovered n =
  let rec fail k = if k = 0 then raise Exit else fail (k - 1) in
  try (if n = 0 then fail 2 else raise Not_found) with Exit -> 1 | Not_found -> fail 2;;
show (uncovered 0); show (try uncovered 1 with Exit -> 2);;
let retrying n =
  let rec go k = try (if k < n then raise Exit else k) with Exit -> go (k + 1) in go 0;;
show (retrying 1000);;
let nested_traps n =
  let rec go k = if k = n then raise Exit else try go (k + 1) with Exit -> k in go 0;;
show (nested_traps 4);;

(* Each turn's closure keeps that turn's parameter. *)
let thunks n = let rec go k l = if k = n then l else go (k + 1) ((fun () -> k) :: l) in go 0 [];;
do_list (fun f -> show (f ())) (thunks 3);;

(* One loop calls another that is defined outside it; a loop moves into a closure. *)
let chained n =
  let rec last k = if k > 100 then k else last (k * 2) in
  let rec first k = if k > n then last k else first (k + 1) in
  let rec inside k = if k > n then k else inside (k + 3) in
  (first 0 + 1, fun k -> inside k);;
let (a, f) = chained 5 in show a; show (f 0); show (f 1);;

(* Too many arguments, too few, and two types. *)
let curried n = let rec go k = if k = 0 then (fun x -> x + n) else go (k - 1) in go 3 4;;
let partial n = let rec go k x = if k = 0 then x + n else go (k - 1) x in go 3;;
let either b = let rec go x k = if k = 0 then 7 else go x (k - 1) in
  if b then go (sqrt 2.0) 2 else go "two" 2;;
show (curried 1); show (partial 1 5); show (either true); show (either false);;

(* Arguments are evaluated right to left. *)
let rec go a b k = if k > 0 then go (show 1; b) (show 2; a) (k - 1) in go (show 3) (show 4) 1;;
print_newline ();;

(* A parameter that is never used, and variables that are cleared as a final loop begins. *)
let counted n =
  let r = ref 0 in let rec go () = if !r < n then (incr r; go (show !r)) in go (show 0);;
let cleared l m =
  let rec go k a b = match a with [] -> k b | x :: r -> show x; go k r (x :: b) in
  let first = hd l in
  if first > 1 then go hd l l else go list_length m (first :: m);;
counted 2; show (cleared [2; 3] []); show (cleared [1] [4; 5]);;
print_newline ();;
