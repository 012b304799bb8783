(* The parser's place among the tokens, with what messages need to know of its surroundings. *)

type t =
  {input : source.t;
   dialect : rml_ast.dialect;
   scanner : rml_lexer.t;
   mutable current : rml_token.t;
   mutable current_start : int;
   mutable current_stop : int;
   mutable previous : rml_token.t;
   mutable previous_stop : int;
   mutable premise_start : int option;                  (* of the latest, until the dashes *)
   mutable brackets : (rml_token.t * int) list;         (* those still open, and their offsets *)
   mutable bracket_depth : int;
   mutable depth : int};;                               (* of the tree that is being built *)

(* It stands before the first token. *)
value new : rml_ast.dialect -> (diagnostic.t -> unit) -> source.t -> t;;

value advance : t -> unit;;

(* Advances if the current token is this one, which must be a constant. *)
value accept : t -> rml_token.t -> bool;;

(* Two offsets; the current token; from an offset to the end of the previous token. *)
value range : t -> int -> int -> location.t
and here : t -> location.t
and since : t -> int -> location.t;;

value on_one_line : t -> int -> int -> bool;;

(* The tokens from an offset, each with its place, up to the first that satisfies the test, or to an
   error. It reads the text again, so it is for messages only. *)
value tokens_from : t -> int -> (rml_token.t -> bool) -> (rml_token.t * location.t) list;;
