(* The tokens of both dialects. *)

type t =
    NAME of string
  | TYPE_VARIABLE of string             (* with its quotes *)
  | LITERAL of rml_ast.literal
  | OPERATOR of string                  (* any but [*], which types use too *)
  | FOREIGN of string                   (* a sign of another language, such as [->] *)
  | ABSTYPE | AND | AS | AXIOM | DATATYPE | DEFAULT | END | EQTYPE | EXISTS | FAIL | LET | MODULE
  | NOT | OF | RELATION | RULE | TYPE | VAL | WITH | WITHTYPE
  | AMPERSAND | ARROW | BAR | COLON | COLON_COLON | COMMA | DASHES | DOT | EQUAL
  | LBRACKET | LPAREN | RBRACKET | RPAREN | STAR | UNDERSCORE
  | EOF;;

(* A keyword, if the dialect reserves the word, or else a name. *)
value of_word : rml_ast.dialect -> string -> t;;

value is_keyword : t -> bool;;

(* For messages, as in "the name `x`". *)
value describe : t -> string;;

(* The standard relation that a token stands for between two operands, and before one. *)
value infix_relation : t -> string option
and prefix_relation : t -> string option;;
