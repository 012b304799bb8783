(* Raw floats in variables, loops and conditionals. *)
let show x = print_float x; print_char ' ';;

let sum v =
  let s = ref 0.0 in
  for i = 0 to vect_length v - 1 do s := !s +. (if v.(i) > 0.0 then v.(i) else -. v.(i)) done;
  !s;;
show (sum [|1.5; -2.0|]); show (sum [|1e300; 1e300|]); show (sum [||]);;

(* Parameters that swap, of both kinds; a variable that only feeds another. *)
let rec fib a b n = if n = 0 then a else fib b (a +. b) (n - 1);;
let fib' n =
  let a = ref 0.0 and b = ref 1.0 in
  for i = 1 to n do let t = !a +. !b in a := !b; b := t done;
  !a *. 1.0;;
show (fib 0.0 1.0 10); show (fib' 10);;

(* A jump abandons slots of the other kind. *)
let halve x =
  let rec go x l = let y = x *. 0.5 in let k = 1 :: l in if y *. y < 1.0 then k else go y k in
  float_of_int (list_length (go x []));;
show (halve 20.0);;

(* Raw floats lie on the stack while the collector runs, and under a trap. *)
let collected n =
  let s = ref 1e-300 in
  for i = 1 to n do
    try
      s := !s *. 2.0;
      if list_length (list_of_vect (make_vect 500 i)) > i then raise Exit;
      s := !s /. 4.0
    with Exit -> s := !s /. 2.0
  done;
  !s;;
show (collected 500);;

(* Captured, stored, raised, or the result of a [try] or a [match]. *)
exception Found of float;;
let captured a = let x = a *. 2.0 in let y = x +. 1.0 in (fun () -> x), [y *. y; y];;
let (f, l) = captured 1.0 in show (f ()); do_list show l;;
let arms n =
  let x = try (if n = 0 then raise (Found (sqrt 4.0)) else 1.0 /. 4.0) with Found y -> y +. 1.0 in
  let y = match n with 0 -> x *. x | 1 -> x | _ -> failwith "arms" in
  y +. y;;
show (arms 0); show (arms 1); show (try arms 2 with Failure _ -> -0.0);;

(* [min] and [max] keep their first argument on a tie, and evaluate the second first. *)
show (min 0.0 (-0.0)); show (max (-0.0) 0.0); show (max (show 1.0; 1.0) (show 2.0; 2.0));;
print_int (min 3 (-4) * max 3 (-4)); print_char (max 'a' 'b'); print_string (min "b" "ab");;
print_newline ();;
