(* What an interface hides, and yet values can carry out of the module: the representations of its
   abstract types, and its private exceptions. Two implementations of one interface can be in one
   machine, and exchange values, only if they agree on these. *)

(* For each, a name and a digest of its definition, with those of the private types in it. *)
type t == (string * string) list;;

(* From an interface, and all that its implementation defines, the latest first. *)
value of_module : signature.t -> namespace.item list -> t;;

(* Whether each name that both have means the same. *)
value agree : t -> t -> bool;;
