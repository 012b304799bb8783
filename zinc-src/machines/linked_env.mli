(* The closures of the machines whose environment is a linked list, for any set of instructions. *)

type 'i closure = Pair of ('i listing.code * 'i datum heap.chain)
and 'i datum == 'i closure heap.datum;;

(* Allocates a closure. *)
value close : operations.context -> 'i listing.code -> 'i datum heap.chain -> 'i datum;;

value show : 'i datum -> picture.t
and show_env : 'i datum heap.chain -> picture.t;;
