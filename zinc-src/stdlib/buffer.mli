(* Strings that grow at their end, in constant amortised time for each byte. *)

type t;;

(* An empty buffer. The argument is a guess at the length that it will reach. *)
value new : int -> t;;

value add_char : t -> char -> unit
and add_string : t -> string -> unit;;

(* Adds a range of the string, given by its start and length. Raises [Invalid_argument]. *)
value add_sub_string : t -> string -> int -> int -> unit;;

value length : t -> int;;

value clear : t -> unit;;

(* A copy of what the buffer holds. *)
value contents : t -> string;;
