(* All that the reader has to say about a grammar. *)

type problem =
  (* Signs and words *)
  | Stray_character
  | Unopened_brace
  | Ml_comment
  | Menhir_notation of string  (* what it is *)
  | Unknown_keyword of string
  | C_only of string
  | Unclosed_type
  | Empty_type
  (* Code *)
  | Line_end_in_string
  | Unopened_parenthesis
  | Unclosed_parenthesis
  | Result_variable
  (* The order of things *)
  | Expected of string * string  (* what was expected; what was found *)
  | Rule_among_declarations
  | Declaration_among_rules of string
  | No_action
  | Action_between_symbols
  (* Names. A list holds the names that could have been meant. *)
  | Undefined of string * string list
  | Undefined_entry of string * string list
  | Terminal_defined of string * location.t option  (* its declaration, if it has one *)
  | Terminal_as_entry of string * location.t option
  | No_entry of string  (* the first nonterminal *)
  | Untyped_entry of string
  | Polymorphic_entry of string
  (* [$n] *)
  | No_such_symbol of string * int  (* as written; how many symbols the action sees *)
  | No_value of string * grammar.terminal * location.t;;  (* as written; the symbol, and where *)

type concern =
  | Never_defined of string * string list
  | Type_changed of string * location.t  (* here and below: the earlier one *)
  | Level_changed of string * location.t
  | Second_prec of location.t
  | Prec_of_nonterminal of string
  | Error_declared
  | Literal_terminal of string
  | Bad_constructor of string * string;;  (* the token; what a constructor must be like *)

(* Raises [diagnostic.Error]. *)
value fail : location.t -> problem -> 'a;;

value warning : location.t -> concern -> diagnostic.t;;
