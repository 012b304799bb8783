(* Building and walking lambda terms. *)

value integer : int -> lambda.t
and unit_value : lambda.t
and instruction : opcode.t -> lambda.t list -> lambda.t
and field : int -> lambda.mutability -> lambda.t -> lambda.t;;

(* A new block, or a constant if it is immutable and all its fields are constants. *)
value block : int -> lambda.mutability -> lambda.t list -> lambda.t;;

(* [(f a) b] becomes [f a b], which evaluates in the same order. *)
value apply : lambda.t -> lambda.t list -> location.t option -> lambda.t;;

(* [iter] and [rebuild] visit the direct subterms, in no particular order. *)
value iter : (lambda.t -> unit) -> lambda.t -> unit
and rebuild : (lambda.t -> lambda.t) -> lambda.t -> lambda.t;;

(* Whether the term surely ends, raises nothing and changes nothing but globals that it defines. *)
value is_pure : lambda.t -> bool;;
