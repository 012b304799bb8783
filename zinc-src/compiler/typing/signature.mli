(* What a module offers to others: the contents of a .zi file. It is plain data, fit for
   [output_value], and holds no location. *)

type t;;

value unit_name : t -> string;;

(* The same for equal signatures, however they were built. *)
value digest : t -> string;;

(* From a unit name and what the unit declares, in order. *)
value make : string -> namespace.item list -> t;;

(* For messages: marks one that was read from a .mli file, and so may hide some of its module. *)
value as_written : t -> t
and is_written : t -> bool;;

value builtin : t;;

value contents : t -> namespace.t;;
