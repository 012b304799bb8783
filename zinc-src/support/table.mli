(* Mutable hash tables with one binding for each key. Keys are compared with [=] and hashed with
   [hashtbl.hash], which looks at a whole string but only at the first few parts of a structure.
   Traversals follow the order in which keys were added, so output never depends on hashing. *)

type ('key, 'data) t;;

(* The argument guesses the number of keys; the table grows as needed. *)
value new : int -> ('key, 'data) t;;

value length : ('key, 'data) t -> int
and mem : ('key, 'data) t -> 'key -> bool
and find_opt : ('key, 'data) t -> 'key -> 'data option;;

(* [find_first select key items] looks in the table of each item in turn, and hashes only once. *)
value find_first : ('item -> ('key, 'data) t) -> 'key -> 'item list -> 'data option;;

(* Raises [Not_found]. *)
value find : ('key, 'data) t -> 'key -> 'data;;

(* A key that is set again keeps its place in the order. Removing an absent key does nothing. *)
value set : ('key, 'data) t -> 'key -> 'data -> unit
and remove : ('key, 'data) t -> 'key -> unit;;

(* [find_or_add table key make] binds an absent key to [make ()], which may use the table. *)
value find_or_add : ('key, 'data) t -> 'key -> (unit -> 'data) -> 'data;;

(* [iter] visits the bindings that the table held when it was called. *)
value to_list : ('key, 'data) t -> ('key * 'data) list
and keys : ('key, 'data) t -> 'key list
and iter : ('key -> 'data -> unit) -> ('key, 'data) t -> unit;;
