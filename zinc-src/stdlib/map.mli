(* Persistent maps from ordered keys. *)

type ('a, 'b) t;;

(* Takes the order of the keys: a function that answers as [eq.compare] does. *)
value empty : ('a -> 'a -> int) -> ('a, 'b) t;;

(* Hides an earlier binding of the key, and keeps it. *)
value add : 'a -> 'b -> ('a, 'b) t -> ('a, 'b) t;;

(* Raises [Not_found]. *)
value find : 'a -> ('a, 'b) t -> 'b;;

(* Drops the newest binding of the key, if there is one, and so uncovers the one before. *)
value remove : 'a -> ('a, 'b) t -> ('a, 'b) t;;

(* Visits the bindings that are not hidden, by ascending key. *)
value iter : ('a -> 'b -> unit) -> ('a, 'b) t -> unit;;
