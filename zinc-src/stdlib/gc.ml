(* The runtime's counters, in the terms of [stat]. *)

type counters =
  {allocated : int; promoted : int; arrived : int; minors : int; majors : int; size : int;
   used : int};;

value counters : unit -> counters = 1 "heap_counters";;

let stat () =
  let c = counters () in
  let free = max 0 (c.size - c.used) in
  {minor_words = c.allocated; promoted_words = c.promoted; major_words = c.arrived;
   minor_collections = c.minors; major_collections = c.majors;
   heap_words = c.used + free; heap_chunks = 1; live_words = c.used; live_blocks = 0;
   free_words = free; free_blocks = min free 1; largest_words = free; fragments = 0};;

let print_stat channel =
  let s = stat () in
  do_list (fun (name, n) -> output_string channel (name ^ ": " ^ string_of_int n ^ "\n"))
    ["minor_words", s.minor_words; "promoted_words", s.promoted_words;
     "major_words", s.major_words; "minor_collections", s.minor_collections;
     "major_collections", s.major_collections; "heap_words", s.heap_words;
     "heap_chunks", s.heap_chunks; "live_words", s.live_words; "live_blocks", s.live_blocks;
     "free_words", s.free_words; "free_blocks", s.free_blocks; "largest_words", s.largest_words;
     "fragments", s.fragments];;

value settings : unit -> control = 1 "heap_settings"
and configure : control -> unit = 1 "set_heap_settings";;

let get () = settings ();;

let set c = configure c;;
