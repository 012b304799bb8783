(* From source text to tokens. The implementation is generated from lexer.mll. *)

type t;;

(* The function receives warnings. *)
value new : (diagnostic.t -> unit) -> vocabulary.t -> source.t -> t;;

(* A second reader of the same text, from an offset. It gives no warnings. *)
value fork : t -> int -> t;;

(* Reads nothing beyond the token if that is [;;]. Raises [diagnostic.Error]. *)
value next : t -> token.t;;

(* The bounds of the latest token. *)
value start : t -> int
and stop : t -> int;;

(* Only the parser knows whether ['a'] is a character, the type variable [a'], or the stream
   element [a']. So a quote is always a token of its own, and straight after one the parser may ask
   for the rest of a character. *)
value finish_character : t -> char;;
