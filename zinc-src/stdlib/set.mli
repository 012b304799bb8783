(* Persistent sets. Each carries its own order; an operation on two uses that of the first. *)

type 'a t;;

(* Takes the order: a function that answers as [eq.compare] does. *)
value empty : ('a -> 'a -> int) -> 'a t;;

value is_empty : 'a t -> bool;;

value mem : 'a -> 'a t -> bool;;

(* [add] keeps an equal element that is already there. *)
value add : 'a -> 'a t -> 'a t
and remove : 'a -> 'a t -> 'a t;;

(* Of two equal elements, the result holds that of the first set. *)
value union : 'a t -> 'a t -> 'a t
and inter : 'a t -> 'a t -> 'a t
and diff : 'a t -> 'a t -> 'a t;;

(* Lexicographic, on the elements in ascending order. *)
value equal : 'a t -> 'a t -> bool
and compare : 'a t -> 'a t -> int;;

(* In ascending order. *)
value elements : 'a t -> 'a list
and iter : ('a -> unit) -> 'a t -> unit;;

(* In descending order. *)
value fold : ('a -> 'b -> 'b) -> 'a t -> 'b -> 'b;;

(* The least element. Raises [Not_found]. *)
value choose : 'a t -> 'a;;
