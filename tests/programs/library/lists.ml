(* The list functions that are primitives agree with their definitions in ML. *)

let check name ok = print_endline (name ^ (if ok then ": ok" else ": WRONG"));;

let rec upto a b = if a > b then [] else a :: upto (a + 1) b;;
let plain_append l m = list_it (fun x rest -> x :: rest) l m;;
let plain_rev l = it_list (fun rest x -> x :: rest) [] l;;
let rec drop n l = if n = 0 then l else drop (n - 1) (tl l);;

let copies n =
  let l = map (fun i -> ref i) (upto 1 n) and back = [ref 0] in
  list_length l = n && l @ back = plain_append l back && drop n (l @ back) == back
  && l @ [] = l && rev l = plain_rev l;;

check "copies" (for_all copies [0; 1; 2; 3; 100; 1025]);;

let searches key =
  let keys = map key (upto 0 9) in
  let pairs = map (fun i -> key (i mod 10), i) (upto 0 19) in
  for_all (fun i -> mem (key i) keys && mem_assoc (key i) pairs && assoc (key i) pairs = i)
    (upto 0 9)
  && not (mem (key 10) keys) && not (mem_assoc (key 10) pairs) && not (mem (key 0) [])
  && (try assoc (key 10) pairs < 0 with Not_found -> true);;

check "integers" (searches (fun i -> i - 5));;
check "strings" (searches (fun i -> make_string (3 * i) '\000'));;
check "long strings" (searches (fun i -> "a common beginning " ^ string_of_int i));;
check "floats" (searches (fun i -> 10.0 ** float_of_int (20 * i)));;
check "zeros" (mem 0.0 [1.0; -0.0]);;
check "options" (searches (fun i -> if i = 4 then None else Some (i / 2, [i])));;

check "the same function" (let f x = x + 1 in mem f [f]);;
print_endline (try string_of_bool (mem succ [pred]) with Invalid_argument message -> message);;

let rec ring = 1 :: 2 :: 3 :: ring;;
let lasso = upto 10 2000 @ ring;;
let endless f = try let _ = f lasso in false with Out_of_memory -> true;;
check "found on a cycle" (mem 3 lasso);;
check "cycles" (endless (mem 4) && endless list_length && endless rev && endless (fun l -> l @ l));;
