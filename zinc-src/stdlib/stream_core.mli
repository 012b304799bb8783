(* Internal: the representation of streams, and what compiled stream expressions and parsers call.
   The compiler knows these names, and that [Empty] and [Ready] are the first two constructors. *)

(* [rank] bounds the length of the [Same_as] chains that end here. *)
type 'a t = {mutable state : 'a state; mutable rank : int}

and 'a state =
    Empty
  | Ready of 'a * 'a state
  | Element of (unit -> 'a) * 'a state
  | Splice of (unit -> 'a t) * 'a state
  (* Given this very state, it answers [Empty] or [Ready]. *)
  | Generator of ('a state -> 'a state)
  (* Reading a spliced stream, which others may be reading too. *)
  | Inside of 'a nest
  (* A stream spliced in last place becomes one with its reader. *)
  | Same_as of 'a t
  (* The contents of a stream that is evaluated but never consumed, so that several may copy it. *)
  | Shared of 'a t

(* [path] remembers the nested streams down to the one last read, innermost first, so that the cost
   of an element does not depend on its depth. *)
and 'a nest = {inner : 'a t; mutable after : 'a state; mutable path : 'a t list};;

(* [[< 'x; 'f y; s >]] is
   [create (known_element x (element (fun () -> f y) (splice (fun () -> s) nothing)))]. *)
value create : 'a state -> 'a t
and known_element : 'a -> 'a state -> 'a state
and element : (unit -> 'a) -> 'a state -> 'a state
and splice : (unit -> 'a t) -> 'a state -> 'a state
and nothing : 'a state;;

(* [Empty], or [Ready] with the first element. *)
value peek : 'a t -> 'a state;;

(* Removes the first element, if there is one. *)
value junk : 'a t -> unit;;

(* A new stream of all but the first element. Nothing is consumed. *)
value tail : 'a t -> 'a t;;
