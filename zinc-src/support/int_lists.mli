(* Numbers lists of integers from 0 up, in the order in which they are first seen. Unlike the
   library's hash, this one looks at the whole of a key, however long. *)

type t;;

value new : unit -> t;;

(* The number of a list; a new one gets the [count] from before the call. *)
value number : t -> int list -> int;;

value count : t -> int;;

(* [group key items] gathers the items that have equal keys. Groups, and the items of each, keep
   the order of the argument. *)
value group : ('a -> int list) -> 'a list -> 'a list list;;

(* The first item of each such group. *)
value distinct : ('a -> int list) -> 'a list -> 'a list;;
