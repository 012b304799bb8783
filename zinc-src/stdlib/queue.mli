(* Queues, changed in place: first in, first out. *)

type 'a t;;

exception Empty;;

value new : unit -> 'a t;;

value add : 'a -> 'a t -> unit;;

(* The oldest element, which [take] removes and [peek] leaves. They raise [Empty]. *)
value take : 'a t -> 'a
and peek : 'a t -> 'a;;

value clear : 'a t -> unit;;

value length : 'a t -> int;;

(* Oldest first. *)
value iter : ('a -> unit) -> 'a t -> unit;;
