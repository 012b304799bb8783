(* The words and signs of the language, and the precedence of its operators. *)

type t =
    IDENT of string
  | INT of int
  | FLOAT of string
  | CHAR of char                        (* in backquotes; the parser asks for ['c'] at a [QUOTE] *)
  | STRING of string
  | PREFIX_OP of string
  | INFIX_OP of int * string            (* with its level *)
  | QUALIFIED_OP of string * t          (* [int.+], which the parser makes of three tokens *)
  (* Operators that are also part of the grammar. *)
  | EQUAL | EQUAL_EQUAL | STAR | MINUS | MINUS_DOT | COLON_COLON
  | AND | AS | BEGIN | DO | DONE | DOWNTO | ELSE | END | EXCEPTION | FOR | FUN | FUNCTION | IF | IN
  | LET | MATCH | MUTABLE | NOT | OF | PREFIX | REC | THEN | TO | TRY | TYPE | VALUE | WHEN | WHERE
  | WHILE | WITH
  | LPAREN | RPAREN | LBRACKET | RBRACKET | LBRACE | RBRACE | LVECTOR | RVECTOR | LSTREAM | RSTREAM
  | ARROW | BAR | COLON | COMMA | DOT | DOT_DOT | DOT_LBRACKET | DOT_LPAREN | LEFT_ARROW | QUOTE
  | LROW | RROW | SEMI | SEMI_SEMI | SHARP | UNDERSCORE | UNDERSCORES
  | COMMENT                             (* never leaves the lexer *)
  | EOF;;

(* The reserved words, and the words that are operators. *)
value words : (string * t) list;;

(* The token as it is written, and as a message names it. *)
value spelling : t -> string
and describe : t -> string;;

(* Whether it is made of letters: an identifier, a keyword, or an operator such as [mod]. *)
value is_word : t -> bool;;

(* The name that [prefix] makes of the token, if it is an operator. *)
value operator_name : t -> string option;;

(* Whether it is an operator that stands between two operands. *)
value is_infix : t -> bool;;

(* Levels are those of the language manual: the smaller, the tighter. *)
value declared_level : int and minus_level : int and power_level : int and product_level : int
and sum_level : int and cons_level : int and append_level : int and comparison_level : int
and not_level : int and conjunction_level : int and disjunction_level : int and comma_level : int
and assignment_level : int and if_level : int and sequence_level : int and where_level : int
and loosest_level : int;;

(* The level of a token that follows an operand; beyond [loosest_level] if it ends the
   expression. *)
value level : t -> int;;

value groups_right : int -> bool;;
