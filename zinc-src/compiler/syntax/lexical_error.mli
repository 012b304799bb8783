(* What the lexer can find wrong, and the words for it. *)

type t =
    Stray_character of int
  | Bad_character_literal                       (* at its opening quote or backquote *)
  | Unclosed_string
  | Unclosed_comment
  | Unclosed_string_in_comment of location.t    (* at the comment; this is the string *)
  | Bad_line_directive
  | Directive_within_line;;

(* For a line that was copied from the toplevel together with its prompt. *)
value prompt_advice : string;;

value fail : location.t -> t -> 'a;;

(* A warning about a comment that holds a quoted double quote; the second place is where the
   comment really ends. *)
value misleading_comment : location.t -> location.t -> diagnostic.t;;

(* Literals that are legal, but may not mean what they seem to. *)
type doubt =
    Unknown_escape                              (* at the backslash and the next byte *)
  | Code_too_large of int
  | Integer_too_large of int;;                  (* the value that it gets *)

value doubtful : location.t -> doubt -> diagnostic.t;;
