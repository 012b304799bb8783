(* A vector that takes half the heap leaves the collector no room for a list of its fields. *)
let size = 8000000;;
let wide = make_vect size (ref 0) and global = ref (ref 0);;
gc.minor ();;

let fill () =
  let young = ref size in
  for i = 0 to size - 1 do wide.(i) <- young done;
  global := ref 1;;
fill ();;
gc.full_major ();;

for i = 0 to 99999 do wide.(80 * i) <- ref 1 done;;
gc.full_major ();;

let total = ref !(!global) in
do_vect (fun r -> total := !total + !r) wide;
print_string (if !total = 1 + 100000 + (size - 100000) * size then "right" else "wrong");;
