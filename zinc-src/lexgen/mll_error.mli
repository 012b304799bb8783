(* All that the lexer generator has to say about a specification. *)

type problem =
  | Unclosed of string  (* what the marked text opens *)
  | Unclosed_parenthesis of location.t * string  (* where it opens; what was found *)
  | Stray_character
  | Bad_character_literal
  | Bad_escape
  | Escape_out_of_range
  | Not_a_scalar_value
  | Expected of string * string  (* what was expected; what was found *)
  | Misplaced_terminator
  | Unbound_name of string * string list  (* with the names that are bound *)
  | Not_a_set
  | Defined_twice of string * regexp.name  (* what kind of name; the first definition *)
  | Parameter_named_lexbuf
  | Expression_too_large of string * int  (* here and below: the rule and the limit *)
  | Too_many_captures of string * int
  | Too_many_states of string * int
  | Too_many_steps of string * int;;

type concern =
  | Unknown_escape
  | Line_end_in_string
  | Ignored_after_terminator
  | Endless_eof of string;;  (* the rule *)

(* Raises [diagnostic.Error]. *)
value fail : location.t -> problem -> 'a;;

value warning : location.t -> concern -> diagnostic.t;;
