(* From source text to tokens. The implementation is generated from rml_lexer.mll. *)

type t;;

(* The function receives warnings. *)
value new : rml_ast.dialect -> (diagnostic.t -> unit) -> source.t -> t;;

(* A second reader of the same text, from an offset. It gives no warnings. *)
value fork : t -> int -> t;;

(* Raises [diagnostic.Error]. *)
value next : t -> rml_token.t;;

(* The bounds of the latest token. *)
value start : t -> int
and stop : t -> int;;

(* The opening quote of the first string that held a line end, since this was last asked. *)
value take_long_string : t -> location.t option;;
