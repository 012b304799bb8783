(* The parser's place in a source: one token of lookahead, and what an error message may need to
   know about the way there. *)

type bracket = {opener : token.t; opened_at : int};;

type t =
  {input : source.t;
   mutable scanner : lexer.t;
   known : vocabulary.t;
   warn : diagnostic.t -> unit;
   mutable current : token.t;           (* not yet consumed *)
   mutable current_start : int;
   mutable current_stop : int;
   mutable previous : token.t;
   mutable previous_stop : int;
   mutable phrase_start : int;          (* just after the previous phrase *)
   mutable binding_start : int;         (* of the latest binding in the phrase *)
   mutable negated_start : int;         (* of the token after the latest unary minus *)
   mutable brackets : bracket list;     (* those still open, innermost first *)
   mutable bracket_depth : int;
   mutable depth : int};;               (* of constructs of all kinds *)

(* It starts as if just before the end of a phrase. *)
value new : vocabulary.t -> (diagnostic.t -> unit) -> source.t -> t;;

(* Before the first token: goes on to an offset. The lexer gives no warnings from there. *)
value skip_to : t -> int -> unit;;

value advance : t -> unit;;

(* Consumes the current token if it is this one, which must have no argument. *)
value accept : t -> token.t -> bool;;

(* Consumes ['c'], when the current token is its quote. *)
value character : t -> char;;

(* Consumes an integer of this value, with a warning if it was too large. *)
value integer : t -> int -> unit;;

(* The current token; from an offset to the end of the last token consumed; between two offsets. *)
value here : t -> location.t
and since : t -> int -> location.t
and range : t -> int -> int -> location.t;;

(* Whether a line ends between the previous token and the current one. *)
value starts_line : t -> bool;;

(* [lookahead cursor offset] gives the tokens from that offset, one at each call, and leaves the
   cursor where it is. It gives [EOF] after the end of the phrase, and for a lexical error. *)
value lookahead : t -> int -> unit -> token.t;;
