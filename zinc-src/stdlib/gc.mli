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

(* The collector tunes itself, and does not obey these settings: [get] only gives back what [set]
   was last given. *)
value get : unit -> control
and set : control -> unit;;
