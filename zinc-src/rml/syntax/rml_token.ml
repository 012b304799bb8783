(* Keywords, operators, and what messages call each token. *)

#open "rml_ast";;

let of_word dialect word =
  match word, dialect with
    "and", _ -> AND             | "as", _ -> AS         | "axiom", _ -> AXIOM
  | "datatype", _ -> DATATYPE   | "end", _ -> END       | "module", _ -> MODULE
  | "not", _ -> NOT             | "of", _ -> OF         | "relation", _ -> RELATION
  | "rule", _ -> RULE           | "type", _ -> TYPE     | "val", _ -> VAL
  | "with", _ -> WITH           | "withtype", _ -> WITHTYPE
  | "abstype", Rml1 -> ABSTYPE  | "exists", Rml1 -> EXISTS
  | "default", Rml2 -> DEFAULT  | "eqtype", Rml2 -> EQTYPE
  | "fail", Rml2 -> FAIL        | "let", Rml2 -> LET
  | _ -> NAME word;;

let keywords =
  [ABSTYPE, "abstype"; AND, "and"; AS, "as"; AXIOM, "axiom"; DATATYPE, "datatype";
   DEFAULT, "default"; END, "end"; EQTYPE, "eqtype"; EXISTS, "exists"; FAIL, "fail"; LET, "let";
   MODULE, "module"; NOT, "not"; OF, "of"; RELATION, "relation"; RULE, "rule"; TYPE, "type";
   VAL, "val"; WITH, "with"; WITHTYPE, "withtype"]
and signs =
  [AMPERSAND, "&"; ARROW, "=>"; BAR, "|"; COLON, ":"; COLON_COLON, "::"; COMMA, ","; DOT, ".";
   EQUAL, "="; LBRACKET, "["; LPAREN, "("; RBRACKET, "]"; RPAREN, ")"; STAR, "*"; UNDERSCORE, "_"];;

let is_keyword token = mem_assoc token keywords;;

let describe = function
    NAME word -> "the name `" ^ word ^ "`"
  | TYPE_VARIABLE word -> "the type variable `" ^ word ^ "`"
  | LITERAL (Int _ | Real _) -> "a number"
  | LITERAL (Char _) -> "a character"
  | LITERAL (String _) -> "a string"
  | OPERATOR sign -> "`" ^ sign ^ "`"
  | FOREIGN sign -> "`" ^ sign ^ "`"
  | DASHES -> "a line of dashes"
  | EOF -> "the end of the file"
  | token -> "`" ^ assoc token (keywords @ signs) ^ "`";;

let infix_relation = function
    STAR -> Some "int_mul"
  | OPERATOR sign ->
      (match sign with
         "+" -> Some "int_add"          | "+." -> Some "real_add"
       | "-" -> Some "int_sub"          | "-." -> Some "real_sub"
       | "/" -> Some "int_div"          | "/." -> Some "real_div"
       | "%" -> Some "int_mod"          | "%." -> Some "real_mod"
       | "==" -> Some "int_eq"          | "==." -> Some "real_eq"
       | "!=" | "<>" -> Some "int_ne"   | "!=." | "<>." -> Some "real_ne"
       | "<" -> Some "int_lt"           | "<." -> Some "real_lt"
       | "<=" -> Some "int_le"          | "<=." -> Some "real_le"
       | ">" -> Some "int_gt"           | ">." -> Some "real_gt"
       | ">=" -> Some "int_ge"          | ">=." -> Some "real_ge"
       | "*." -> Some "real_mul"        | "^." -> Some "real_pow"
       | "+&" -> Some "string_append"   | "@" -> Some "list_append"
       | _ -> None)
  | _ -> None;;

let prefix_relation = function
    OPERATOR "-" -> Some "int_neg"
  | OPERATOR "-." -> Some "real_neg"
  | _ -> None;;
