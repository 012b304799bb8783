(* Each way of working lasts for a quarter of a second of processor time, on any machine. *)
let for_a_while step =
  let stop = sys.time () +. 0.25 in
  while sys.time () < stop do step () done;;

let rec fib n = if n < 2 then 1 else fib (n - 1) + fib (n - 2);;
let calls () = if fib 27 = 0 then print_string "wrong";;

let mix x = (x * 1103515245 + 12345) mod 1000003 mod 100003 mod 10007;;
let state = ref 1;;
let inlined () = for i = 1 to 100000 do state := mix !state done;;

let long = list_of_vect (make_vect 100000 0);;
let primitive () = for i = 1 to 10 do state := list_length long done;;

let collector () = gc.major ();;

let rec descend n = if n = 0 then (for_a_while calls; 0) else 1 + descend (n - 1);;

let real = ref 1.0;;
let arithmetic () =
  let x = ref !real in
  for i = 1 to 100000 do
    x := sqrt (sqrt (3.0 /. !x +. 1.0) /. 1.5 +. 2.0) /. 1.25
  done;
  real := !x;;

let work = function
    "calls" -> for_a_while calls
  | "inlined" -> for_a_while inlined
  | "primitive" -> for_a_while primitive
  | "collector" -> for_a_while collector
  | "arithmetic" -> for_a_while arithmetic
  | "deep" -> state := descend 200000
  | "exit" -> print_string "out"; exit 7
  | word -> failwith word;;

for i = 1 to vect_length sys.command_line - 1 do work sys.command_line.(i) done;;
