(* C++ text in a specification: its tokens, and where its pieces end. Every function raises
   [diagnostic.Error] on a comment, a string or a piece that is not closed. *)

(* A name, a number, a literal, [::], [->], or any other single byte. *)
type token = {lexeme : string; at : location.t};;

(* The tokens of a stretch of text, without its comments. *)
value tokens : location.t -> token list;;

value is_name : string -> bool;;

(* [to_closing tokens] skips an opening parenthesis, bracket or brace and all that it holds. It
   gives the list from the closing one on, which is empty if there is none. *)
value to_closing : token list -> token list;;

(* The offset after the blanks and comments that begin at this one. *)
value skip_blanks : source.t -> int -> int;;

(* Takes the offset of a backslash. If an escape that C has and OCaml lacks begins there, gives its
   byte and the offset after it. *)
value read_escape : string -> int -> (int * int) option;;

(* Takes the offset of an opening brace. *)
value read_block : source.t -> int -> host_code.block;;

(* What stands between a rule's name and its [=], from this offset on. *)
value read_signature : source.t -> int -> location.t;;

(* [struct NAME : OPTIONS { MEMBERS }] and its optional [;], from the offset of [struct]. *)
value read_struct : source.t -> int -> location.t;;
