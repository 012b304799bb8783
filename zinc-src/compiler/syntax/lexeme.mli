(* What the text of a token stands for. The lexer has checked its form. *)

(* Each takes a text, and the offset in it that follows the opening quote. *)
value character : string -> int -> char
and string : string -> int -> string;;

(* [name source start stop] is an identifier that holds bytes above 127, in UTF-8 whatever the
   source's encoding, so that files saved differently agree on names. Raises [diagnostic.Error] at
   a character that is no letter. *)
value name : source.t -> int -> int -> string;;

(* The source's text with ASCII spaces over all other spaces, and over a first line [#!...].
   Offsets are unchanged, so literals can still be taken from the true text. *)
value with_plain_blanks : source.t -> string;;
