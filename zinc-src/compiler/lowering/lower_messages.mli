(* The wording of the lowering's warnings and errors. *)

(* Where a value meets patterns. *)
type construct = Cases | Parameters | Definition;;

(* The string is an example; the flag says that only guarded cases match it. *)
value missing_case : location.t -> construct -> string -> bool -> diagnostic.t
and unused_case : location.t -> diagnostic.t;;

(* The integer is the limit that was passed. *)
value match_too_complex : location.t -> int -> diagnostic.t
and too_many_arguments : location.t -> int -> diagnostic.t;;

value unfinished_value : location.t -> diagnostic.t;;

(* The name and arity that were declared. *)
value unknown_primitive : location.t option -> string -> int -> diagnostic.t;;
