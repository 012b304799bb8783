(* What a module offers to others: the contents of a .zi file. It is plain data, fit for
   [output_value], and holds no location. *)

type t;;

value unit_name : t -> string;;

(* The same for equal signatures, however they were built. *)
value digest : t -> string;;

(* From a unit name and what the unit declares, in order. *)
value make : string -> namespace.item list -> t;;

value builtin : t;;

value contents : t -> namespace.t;;
