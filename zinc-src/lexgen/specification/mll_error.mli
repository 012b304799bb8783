(* All that the lexer generator has to say about a specification. *)

type problem =
  | Unclosed_parenthesis of location.t * string  (* where it opens; what was found *)
  | Stray_character
  | Bad_character_literal
  | Bad_escape
  | Escape_out_of_range
  | Not_a_scalar_value
  | Expected of string * string  (* what was expected; what was found *)
  | Misplaced_terminator
  | Misplaced_sign of string * string  (* what was expected; [^], [/] or [@] *)
  | Unknown_rule of string * string list  (* with the names of the rules *)
  | Includes_itself of string
  | Unbound_name of string * string list  (* with the names that are bound *)
  | Not_a_set
  | Bytes_among_points of location.t  (* the code points *)
  | Bad_class
  | Unknown_class of string * string list  (* with the names that are known *)
  | No_unicode_tables of string * string  (* the file; what is wrong with it *)
  | Bad_count
  | Reversed_count
  | Repetition_too_large of int
  | Defined_twice of string * regexp.name  (* what kind of name; the first definition *)
  | Expression_too_large of string * int  (* here and below: the rule and the limit *)
  | Too_many_captures of string * int
  | Too_many_states of string * int
  | Too_many_steps of string * int;;

(* Input on which a rule fails: whatever follows these bytes, or if the input ends after them. *)
type example = Stuck_on of string | Cut_short of string;;

type concern =
  | Unknown_escape
  | Escape_for_characters of int  (* in a string; the byte that it would be in a character *)
  | Line_end_in_string
  | Ignored_after_terminator
  | Hidden_parameter of string
  | Hidden of location.t list  (* the clauses that win instead *)
  | Matches_nothing
  | Matches_empty of bool  (* whether the rule is [shortest] *)
  | Ambiguous_capture of string * string * string  (* a lexeme; our captures; ocamllex's *)
  | Endless_eof of string  (* here and below: the rule *)
  | Unmatched of string * string * example  (* here and below: then what it does on failing *)
  | Unmatched_end of string * string * example option;;

(* Raises [diagnostic.Error]. *)
value fail : location.t -> problem -> 'a;;

(* Adds to an error that a block such as [{2,5}], with that text inside, is not a repetition. *)
value braces_are_code : string -> diagnostic.t -> diagnostic.t;;

value warning : location.t -> concern -> diagnostic.t;;
