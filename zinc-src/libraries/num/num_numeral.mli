(* Internal: the text of a number, for [big_int] and [ratio]. *)

(* The number is [digits], times the base to the power [scale]. If the scale is negative the last
   digit is not 0, so the number is not whole. Zero has no digit, and the scale 0. *)
type t = {negative : bool; digits : string; scale : int};;

(* [require caller base text start length] raises [Invalid_argument caller] unless the base is from
   2 to 16 and the range lies in the text. *)
value require : string -> int -> string -> int -> int -> unit;;

(* [decimal base text start stop] reads a sign, digits, a point and an exponent, each of which may
   be missing. [whole] takes no point and no exponent. Both raise [Failure "invalid digit"]. *)
value decimal : int -> string -> int -> int -> t
and whole : int -> string -> int -> int -> t;;

(* The first place of the character from [start] to before [stop], or else [stop]. *)
value find : char -> string -> int -> int -> int;;

(* That many zeros, to pad a numeral with. Too many for a string raises [Out_of_memory]. *)
value zeros : int -> string;;
