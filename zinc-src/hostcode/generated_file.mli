(* What the bytes of a file tell of the generator that may have written it. *)

(* Each takes the bytes, then a text: whether the file begins with it; whether some line does. *)
value begins_with : string -> string -> bool
and has_line : string -> string -> bool;;

(* The file that the first line directive names. *)
value first_source : string -> string option;;
