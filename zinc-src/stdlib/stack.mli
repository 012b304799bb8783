(* Stacks, changed in place: last in, first out. *)

type 'a t;;

exception Empty;;

value new : unit -> 'a t;;

value push : 'a -> 'a t -> unit;;

(* Removes the newest element. Raises [Empty]. *)
value pop : 'a t -> 'a;;

value clear : 'a t -> unit;;

value length : 'a t -> int;;

(* Newest first. *)
value iter : ('a -> unit) -> 'a t -> unit;;
