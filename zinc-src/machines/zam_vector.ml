(* The cache over a vector (report, 3.4): an access takes constant time, and a flush copies the
   whole environment. A vector cannot lose its first value, so the others go back to the cache. *)

#open "zam_cache";;

type env = Block of env datum vect;;

let run =
  run_over
    {empty = Block [||];
     get = (fun (Block e) n -> e.(n));
     set = (fun (Block e) n v -> e.(n) <- v);
     extend = (fun memory cache (Block e) -> Block (heap.vector memory cache e));
     remove = (fun (Block e) -> (tl (list_of_vect e), Block [||]));
     iterate = (fun f (Block e) -> do_vect f e)};;
