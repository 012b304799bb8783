(* What the text of a token stands for. The lexer has checked its form. *)

(* Each takes a text, and the offset in it that follows the opening quote. The function is told of
   every doubtful escape, with its bounds. *)
value character : (int -> int -> lexical_error.doubt -> unit) -> string -> int -> char
and string : (int -> int -> lexical_error.doubt -> unit) -> string -> int -> string;;

(* Whether an integer, in any base, has the value that it spells. The flag says that a minus sign
   belongs to it. *)
value integer_fits : string -> bool -> bool;;

(* A name from a source, in UTF-8 with its accents composed, so that files saved differently agree
   on it. *)
value standard_name : source.t -> string -> string;;

(* [name source start stop] is the standard name of an identifier that holds bytes above 127. Raises
   [diagnostic.Error] at a character that is no letter. *)
value name : source.t -> int -> int -> string;;

(* The source's text with ASCII spaces over all other spaces, and over a first line [#!...].
   Offsets are unchanged, so literals can still be taken from the true text. *)
value with_plain_blanks : source.t -> string;;
