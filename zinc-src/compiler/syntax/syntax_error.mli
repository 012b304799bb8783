(* What the parser can find wrong, and the words for it. *)

type wanted =
    Sign of token.t                     (* this very token *)
  | Expression
  | Pattern
  | Type_expression
  | Identifier of string                (* described, as in "a label" *)
  | Other of string;;

(* The current token is not what the grammar allows. *)
value expected : cursor.t -> wanted -> 'a;;

(* [unmatched cursor token keyword offset]: the keyword at that offset still lacks its token, as a
   [let] lacks its [in]. *)
value unmatched : cursor.t -> token.t -> token.t -> int -> 'a;;

type problem =
    Too_deep of string * int            (* what is nested, and the limit *)
  | Uneven_cases of int * int * location.t      (* patterns here; in the first case, and where *)
  | Mixed_cases
  | Not_an_operator of string
  | Abbreviation_with_equal
  | Row_assigned                        (* [r#label <- e] *)
  | Not_a_variant                       (* after [extensible] *)
  | Only_in_implementation;;

value fail : location.t -> problem -> 'a;;

type doubt =
    Unknown_directive of string
  | Not_an_identifier of string         (* given to [#infix] or [#uninfix] *)
  | Underscore_name of string
  | Quoted_variable of string;;

(* The names of those that the parser knows. *)
value directives : string list;;

(* [unknown_directive place word advise] is the warning, with the caller's advice unless the sign
   seems to be the toplevel's prompt. *)
value unknown_directive : location.t -> string -> (diagnostic.t -> diagnostic.t) -> diagnostic.t;;

value warn : cursor.t -> location.t -> doubt -> unit;;

(* Adds to any error in a phrase, if an unclosed string may be its real cause. *)
value runaway_string_hint : cursor.t -> diagnostic.t -> diagnostic.t;;

(* Adds to an error in a stream component that looks like a character. *)
value stream_quote_hint : diagnostic.t -> diagnostic.t;;
