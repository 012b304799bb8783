(* What the bytes of a file tell of the generator that may have written it. *)

(* [has_line bytes text] is whether some line begins with the text. *)
value has_line : string -> string -> bool;;

(* The file that the first line directive names. *)
value first_source : string -> string option;;
