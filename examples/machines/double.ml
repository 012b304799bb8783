(* Functions alone: adds one 65536 times. The report prints it, but its table has no column for it.
   Like map.ml, it breaks the value restriction. *)
let double f x = f (f x) in
let quad = double double in
let oct = quad quad in
double oct (fun x -> x + 1) 1;;
