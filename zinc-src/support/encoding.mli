(* How the bytes of a source stand for characters, which are Unicode code points. *)

(* [Single_byte] is read as Windows-1252, which extends Latin-1. So is a stray byte in [Utf8]. *)
type t = Ascii | Utf8 | Single_byte;;

(* [Utf8] if most of the bytes above 127 form UTF-8 sequences. *)
value guess : string -> t;;

(* The character at an offset, and the number of its bytes. *)
value decode : t -> string -> int -> int * int;;

value add_utf8 : buffer.t -> int -> unit
and to_utf8 : t -> string -> string;;

type byte_order = Little_endian | Big_endian;;

(* [of_utf16 order bytes start] is the UTF-8 form of the bytes from [start] on, if they are well
   formed. *)
value of_utf16 : byte_order -> string -> int -> string option;;

(* For characters outside ASCII. A letter is anything outside the blocks of spaces, punctuation and
   symbols, so that names need no Unicode tables. *)
value is_letter : int -> bool
and is_blank : int -> bool;;

(* The number of terminal cells that a printable character takes. *)
value cells : int -> int;;

(* The character itself, or a visible stand-in if a terminal would obey or hide it. *)
value printable : int -> int;;
