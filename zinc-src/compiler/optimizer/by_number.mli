(* A vector that grows, for what a pass notes about each variable or label. *)

type 'a t;;

(* [new size blank]: every number starts out as [blank]; the size is only a guess. *)
value new : int -> 'a -> 'a t
and get : 'a t -> int -> 'a
and set : 'a t -> int -> 'a -> unit;;
