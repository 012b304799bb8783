(* The garbage collector. *)

(* Sizes are in words. The first five count from the start of the program: allocation in the
   nursery, copying out of it, arrivals in the old generation, and collections of each. The old
   generation is one chunk of [heap_words], of which [live_words] are in use or not yet collected.
   It is compacted, so that the rest is one free block and there are no fragments. Blocks in use are
   not counted: [live_blocks] is 0. *)
type stat = {
  minor_words : int; promoted_words : int; major_words : int;
  minor_collections : int; major_collections : int;
  heap_words : int; heap_chunks : int; live_words : int; live_blocks : int;
  free_words : int; free_blocks : int; largest_words : int; fragments : int
};;

(* [minor_heap_size] is the size of the nursery in words: at least 1024, and at most a 128th of the
   heap's bound or 2^25. The old generation is collected when it has grown by [space_overhead]
   percent of what was live (from 1 to 1000000; at first 100), and by at least
   [major_heap_increment] words (1024 or more; at first 524288). The increment has no other meaning,
   since the heap is not made of chunks. With [verbose], each collection writes a line to standard
   error. *)
type control = {
  mutable minor_heap_size : int;
  mutable major_heap_increment : int;
  mutable space_overhead : int;
  mutable verbose : bool
};;

(* [minor] empties the nursery. The other two collect and compact the whole heap. *)
value minor : unit -> unit = 1 "collect_minor"
and major : unit -> unit = 1 "collect_major"
and full_major : unit -> unit = 1 "collect_major";;

value stat : unit -> stat;;

(* Writes the figures of [stat], one on each line. *)
value print_stat : io.out_channel -> unit;;

(* [get] gives the settings in force. [set] empties the nursery, and takes the nearest figures that
   are possible. Until it is first called, the nursery's size follows the share of blocks that
   survive; afterwards it changes only if memory runs short. *)
value get : unit -> control
and set : control -> unit;;
