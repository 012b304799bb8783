(* Persistent balanced trees, on which [set] and [map] are built.

   A probe, of type ['a -> int], is given an element of the tree. It answers 0 for "this one", a
   negative number for "look left" and a positive one for "look right". *)

(* The left part, the element, the right part and the height. The shape is unspecified. *)
type 'a t = Empty | Node of 'a t * 'a * 'a t * int;;

type 'a contents = Nothing | Something of 'a;;

(* Adds the element where the probe leads, unless it finds one there. *)
value add : ('a -> int) -> 'a -> 'a t -> 'a t;;

(* [find] raises [Not_found]. *)
value contains : ('a -> int) -> 'a t -> bool
and find : ('a -> int) -> 'a t -> 'a;;

value remove : ('a -> int) -> 'a t -> 'a t;;

(* Gives the function what the probe finds, and inserts, replaces or deletes as it answers. *)
value modify : ('a -> int) -> ('a contents -> 'a contents) -> 'a t -> 'a t;;

(* What is below the place where the probe leads, what is there, and what is above. *)
value split : ('a -> int) -> 'a t -> 'a t * 'a contents * 'a t;;

(* Lexicographic, on the elements in ascending order. *)
value compare : ('a -> 'a -> int) -> 'a t -> 'a t -> int;;

(* Internal: one tree from two that are in order, with and without an element between them. *)
value join : 'a t -> 'a -> 'a t -> 'a t
and concat : 'a t -> 'a t -> 'a t;;
