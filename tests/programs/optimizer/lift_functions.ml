(* Local functions that are handed their free variables. *)
let show n = print_int n; print_char ' ';;

let scaled k l = let rec go = function [] -> 0 | x :: r -> k * x + go r in go l + go (tl l);;
show (scaled 2 [1; 2; 3]);;

(* A function needs what those it calls need, even from within a closure. *)
let layered a b =
  let rec f n = if n = 0 then a else 1 + f (n - 1) in
  let rec g n = if n = 0 then f b else f 0 + g (n - 1) in
  fun n -> g n + g 0;;
show (layered 10 2 3);;

let mutual a b =
  let rec f n = if n = 0 then a else 1 + g (n - 1)
  and g n = if n = 0 then b else 2 + f (n - 1) in
  f 3 * 1000 + g 3;;
show (mutual 10 20);;

(* The inner function is handed a parameter that the outer one was handed. *)
let nested a =
  let rec outer n =
    let rec inner k = if k = 0 then a + n else 1 + inner (k - 1) in
    if n = 0 then 0 else inner 1 + inner 2 + outer (n - 1) in
  outer 2 + outer 0;;
show (nested 100);;

(* The inner function calls the outer one. *)
let crossing a =
  let rec outer n =
    let rec inner k = if k = 0 then outer (n - 1) else 1 + inner (k - 1) in
    if n = 0 then a else inner 1 + inner 0 in
  1 + outer 2;;
show (crossing 5);;

(* One member escapes; a cell is shared; a call has too many arguments. *)
let escaping a =
  let rec f n = if n = 0 then a else 1 + g (n - 1) and g n = 1 + f n in (f 1, g);;
let (n, g) = escaping 5 in show n; show (g 2);;
let shared () =
  let r = ref 0 in let rec go n = if n > 0 then (go (n - 1); r := !r + n) in go 3; go 2; !r;;
let over a =
  let rec go n = if n = 0 then (fun x -> x + a) else (let f = go (n - 1) in fun x -> f (2 * x)) in
  go 2 1 + go 0 1;;
show (shared ()); show (over 10);;
print_newline ();;
