(* Characters, which are bytes. *)

value int_of_char : char -> int = 1 "%identity";;

(* Raises [Invalid_argument] outside 0 to 255. *)
value char_of_int : int -> char;;

value string_of_char : char -> string;;

(* The character as it is written between backquotes. A backquote or a backslash gets a backslash,
   newline and tab are [\n] and [\t], and any other byte outside 32 to 126 is [\ddd]. *)
value char_for_read : char -> string;;

(* Internal: whether the code is from 32 to 126. *)
value is_printable : char -> bool;;
