(* Once [compose] is inlined, [make] only returns a function. That function does not need [big]. *)
let compose f g x = f (g x);;
let make (big : int vect) = compose succ succ;;
let entry = ref make;;
let f = !entry (make_vect 500000 0);;
gc.full_major ();;
print_endline (if (gc.stat ()).gc.live_words < 500000 then "freed" else "kept");;
print_int (f 1); print_newline ();;
