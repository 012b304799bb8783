(* The collector obeys gc.set, and gc.get says what is in force. *)
#open "gc";;
let say name holds = print_endline (name ^ (if holds then ": yes" else ": NO"));;
let choose nursery increment overhead =
  set {minor_heap_size = nursery; major_heap_increment = increment; space_overhead = overhead;
       verbose = false};;

(* Keeps a window of cells alive, so that most are promoted and then die. *)
let collections () =
  let window = make_vect 2000 [] and before = full_major (); stat () in
  for i = 0 to 39999 do window.(i mod 2000) <- [i; i] done;
  let after = stat () in
  if it_list (fun sum cell -> sum + hd cell) 0 (list_of_vect window) <> 77999000 then exit 1;
  (after.minor_collections - before.minor_collections,
   after.major_collections - before.major_collections);;

let (small, eager) = choose 2048 1024 20; collections ();;
say "as set" (get () = {minor_heap_size = 2048; major_heap_increment = 1024; space_overhead = 20;
                        verbose = false});;
let (_, lazy) = choose 2048 1024 500; collections ();;
let (_, stepped) = choose 2048 100000 20; collections ();;
let (large, _) = choose 65536 1024 20; collections ();;
say "nursery" (small > 10 * large);;
say "overhead" (eager > 3 * lazy);;
say "increment" (eager > 3 * stepped);;

choose min_int (-1) 0;;
say "least" (get () = {minor_heap_size = 1024; major_heap_increment = 1024; space_overhead = 1;
                       verbose = false});;
say "works" (fst (collections ()) > 200);;
choose max_int max_int max_int;;
say "most" ((get ()).minor_heap_size <= 33554432 && (get ()).space_overhead = 1000000);;
say "works" (snd (collections ()) = 0);;
