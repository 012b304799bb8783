(* String functions that the library lacks. *)

(* [holds_at text offset part] and [begins_with text part]. A part that would run past the end of
   the text is not there. *)
value holds_at : string -> int -> string -> bool
and begins_with : string -> string -> bool;;

(* [from text offset] is the rest of the text. *)
value from : string -> int -> string;;

(* Only the letters of ASCII change. *)
value lower : char -> char
and lower_case : string -> string;;

(* Two lower-case digits for each byte. *)
value hexadecimal : string -> string;;

(* For messages. [quote] puts code between backquotes, and [counted 2 "rule"] is "2 rules". *)
value quote : string -> string
and counted : int -> string -> string;;

(* Lines of two aligned columns. *)
value columns : (string * string) list -> string;;
