(* Hash tables, changed in place. Keys are compared with [=]. *)

type ('a, 'b) t;;

(* An empty table, which grows as needed. The argument is a guess at the number of bindings; below
   1 it raises [Invalid_argument "hashtbl__new"]. *)
value new : int -> ('a, 'b) t;;

value clear : ('a, 'b) t -> unit;;

(* Hides an earlier binding of the key, and keeps it. *)
value add : ('a, 'b) t -> 'a -> 'b -> unit;;

(* The newest binding of the key. Raises [Not_found]. *)
value find : ('a, 'b) t -> 'a -> 'b;;

(* All the bindings of the key, newest first. *)
value find_all : ('a, 'b) t -> 'a -> 'b list;;

(* Drops the newest binding of the key, if there is one. *)
value remove : ('a, 'b) t -> 'a -> unit;;

(* They visit every binding, hidden ones too: for one key, [do_table] the newest first and
   [do_table_rev] the oldest. The order of the keys follows [hash]. It is not Caml Light's, and
   will stay as it is. *)
value do_table : ('a -> 'b -> unit) -> ('a, 'b) t -> unit
and do_table_rev : ('a -> 'b -> unit) -> ('a, 'b) t -> unit;;

(* A number from 0 to 2^30 - 1 that is the same for equal values, in every run. It ends on cyclic
   values. *)
value hash : 'a -> int = 1 "hash";;

(* [hash_param leaves nodes x] looks at no more than that many numbers, strings and constant
   constructors, and that many values in all. [hash] is [hash_param 32 128]. *)
value hash_param : int -> int -> 'a -> int = 3 "hash_param";;
