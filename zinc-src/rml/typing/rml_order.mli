(* Putting declarations in the order of their dependencies. *)

(* A strongly connected component, in the order of the source. It is cyclic if its members use each
   other, or its only member uses itself. *)
type 'a group = {members : 'a list; is_cyclic : bool};;

(* [groups name uses items]: each group uses only itself and earlier ones, and otherwise keeps its
   place. A name that is no item's is ignored. *)
value groups : ('a -> string) -> ('a -> string list) -> 'a list -> 'a group list;;
