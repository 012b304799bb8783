(* The cache over a linked list (report, 3.4): a flush adds one link for each cached value and
   shares the rest, and an access walks the links. *)

#open "zam_cache";;

type env = Links of env datum heap.chain;;

let run =
  run_over
    {empty = Links heap.Empty;
     get = (fun (Links e) n -> heap.access e n);
     set = (fun (Links e) n v -> heap.update e n v);
     extend = (fun memory cache (Links e) -> Links (list_it (heap.link memory) cache e));
     remove = (fun (Links e) -> ([], Links (heap.rest e)));
     iterate = (fun f (Links e) -> heap.do_chain f e)};;
