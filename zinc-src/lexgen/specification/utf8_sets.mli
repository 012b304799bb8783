(* Sets of Unicode code points, and the expressions over bytes that match them in UTF-8. *)

(* All code points but the surrogates; and those that are one byte. *)
value scalars : charset.t
and ascii : charset.t;;

(* Matches one member, which must be a scalar value. It matches no ill-formed sequence. *)
value expression : charset.t -> regexp.t;;

(* The code point at an offset and the number of its bytes, if it is well formed and has several. *)
value wide_character : string -> int -> (int * int) option;;
