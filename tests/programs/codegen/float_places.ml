(* Loads, stores, updates and calls of floats, at each edge of the magnitudes that a word can hold.
   Every result is compared, bit for bit, with that of an operator that is called as a value. *)

let edges =
  let positive =
    [0.0; 5e-324; ldexp 1.0 (-640); ldexp 1.5 (-639); ldexp 1.99 (-128); ldexp 1.0 (-127); 0.1; 1.0;
     ldexp 1.99 128; ldexp 1.0 129; ldexp 1.0 384; ldexp 1.99 896; ldexp 1.0 897; 1.7e308;
     1.0 /. 0.0] in
  0.0 /. 0.0 :: positive @ map minus_float positive;;

let operators = [|prefix +.; prefix -.; prefix *.; atan2; power|];;
let plus x y = operators.(0) x y and less x y = operators.(1) x y;;
let times x y = operators.(2) x y;;

let same (x : float) y = if x <> x then y <> y else x = y && 1.0 /. x = 1.0 /. y;;

let check name actual expected =
  let wrong = ref 0 in
  let try_pair x y = if not same (actual x y) (expected x y) then incr wrong in
  do_list (fun x -> do_list (try_pair x) edges) edges;
  print_endline (name ^ ": " ^ string_of_int !wrong ^ " wrong");;

type point = {mutable x : float; mutable y : float};;

let old = [|{x = 0.0; y = 0.0}|] and row = make_vect 300 0.0 and total = ref 0.0;;
gc.minor ();;

(* An allocation, so that a block which the barrier missed is lost under stress. *)
let litter = ref [];;
let later get = litter := [get]; hd !litter ();;

check "add to an old field"
  (fun a b -> let p = old.(0) in p.y <- a; p.y <- p.y +. b; later (fun () -> p.y)) plus;;
check "subtract from a young field"
  (fun a b -> let p = {x = a; y = b} in p.x <- p.x -. p.y; later (fun () -> p.x)) less;;
check "add to a global"
  (fun a b -> total := a; total := !total +. b; later (fun () -> !total)) plus;;
check "add a product"
  (fun a b -> let p = old.(0) in p.y <- a; p.y <- p.y +. b *. a; later (fun () -> p.y))
  (fun a b -> plus a (times b a));;
check "subtract a product from an ordinary float"
  (fun a b -> total := 0.1; total := !total -. a *. b; later (fun () -> !total))
  (fun a b -> less 0.1 (times a b));;
check "cancel all but the last bit"
  (fun a b ->
     let p = old.(0) and near = times a (1.0 +. ldexp 1.0 (-52)) in
     p.x <- near; p.x <- p.x -. a; later (fun () -> p.x))
  (fun a _ -> less (times a (1.0 +. ldexp 1.0 (-52))) a);;

let another = [|{x = 0.0; y = 0.0}|];;

(* Neighbouring fields are updated together, and either may be the one that is not ordinary. *)
let check_pair name update new_x new_y =
  let wrong = ref 0 in
  let try_case x y a b =
    let p = old.(0) in
    p.x <- x; p.y <- y;
    update p a b;
    if not (same (later (fun () -> p.x)) (new_x x y a b) && same p.y (new_y x y a b)) then
      incr wrong in
  let try_pair a b =
    try_case a 1.0 b 0.5; try_case 1.0 a 0.5 b; try_case a b a b; try_case 0.1 3.0 a b in
  do_list (fun a -> do_list (try_pair a) edges) edges;
  print_endline (name ^ ": " ^ string_of_int !wrong ^ " wrong");;

check_pair "add to a pair" (fun p a b -> p.x <- p.x +. a; p.y <- p.y +. b)
  (fun x _ a _ -> plus x a) (fun _ y _ b -> plus y b);;
check_pair "subtract from a pair, backwards" (fun p a b -> p.y <- p.y -. b; p.x <- p.x -. a)
  (fun x _ a _ -> less x a) (fun _ y _ b -> less y b);;
check_pair "add products to a pair" (fun p a b -> p.x <- p.x +. a *. b; p.y <- p.y +. 0.1 *. b)
  (fun x _ a b -> plus x (times a b)) (fun _ y _ b -> plus y (times 0.1 b));;
check_pair "a product and a constant" (fun p a b -> p.x <- p.x -. a *. b; p.y <- p.y -. 0.5)
  (fun x _ a b -> less x (times a b)) (fun _ y _ _ -> less y 0.5);;
check_pair "add and subtract" (fun p a b -> p.x <- p.x +. a; p.y <- p.y -. b)
  (fun x _ a _ -> plus x a) (fun _ y _ b -> less y b);;
check_pair "the second reads the first"
  (fun p a b -> let q = old.(0) in p.x <- p.x +. a *. p.y; p.y <- p.y +. b *. q.x)
  (fun x y a _ -> plus x (times a y)) (fun x y a b -> plus y (times b (plus x (times a y))));;
check_pair "fields of two records"
  (fun p a b -> let q = another.(0) in q.y <- a; p.x <- p.x +. a; q.y <- q.y +. b)
  (fun x _ a _ -> plus x a) (fun _ y _ _ -> y);;

check "store an element"
  (fun a b ->
     row.(1) <- a;
     for i = 1 to 2 do row.(i + 1) <- row.(i) *. b done;
     later (fun () -> row.(3)))
  (fun a b -> times (times a b) b);;
check "store out of bounds"
  (fun a b -> try row.(300) <- a *. b; 0.5 with Invalid_argument _ -> a) (fun a _ -> a);;
check "call the C library"
  (fun a b -> let kept = a *. b in atan2 (a +. b) b -. kept)
  (fun a b -> less (operators.(3) (plus a b) b) (times a b));;
check "store what it gives"
  (fun a b -> old.(0).x <- power a b; later (fun () -> old.(0).x)) operators.(4);;

(* Raw arguments and results, also where they are wanted as values. *)
let rec nest n x y = if n = 0 then x else nest (n - 1) (x +. y) y *. y;;
let rec nest_slowly n x y = if n = 0 then x else times (nest_slowly (n - 1) (plus x y) y) y;;
check "recursion" (fun a b -> nest 6 (a *. b) (a -. b) +. a)
  (fun a b -> plus (nest_slowly 6 (times a b) (less a b)) a);;

let rec gather n x = if n = 0 then [] else x :: gather (n - 1) (x *. x);;
check "a parameter that is kept" (fun a b -> it_list plus 0.0 (gather 6 (a -. b)))
  (fun a b ->
     let x = ref (less a b) and sum = ref 0.0 in
     for i = 1 to 6 do sum := plus !sum !x; x := times !x !x done;
     !sum);;

(* Collections happen while raw results are on their way out of a deep stack. *)
let rec deep n x =
  if n = 0 then (gc.minor (); x +. 0.0) else (litter := []; deep (n - 1) (x +. 1.0) +. 0.5);;
print_float (deep 1000 0.25 +. 0.0); print_newline ();;
