(* Spellings and precedence. *)

let declared_level = 4 and minus_level = 5 and power_level = 6 and product_level = 7
and sum_level = 8 and cons_level = 9 and append_level = 10 and comparison_level = 11
and not_level = 12 and conjunction_level = 13 and disjunction_level = 14 and comma_level = 15
and assignment_level = 16 and if_level = 17 and sequence_level = 18 and where_level = 19
and loosest_level = 20;;

let rec level = function
    INFIX_OP (own, _) -> own
  | QUALIFIED_OP (_, sign) -> level sign
  | STAR -> product_level
  | MINUS | MINUS_DOT -> sum_level
  | COLON_COLON -> cons_level
  | EQUAL | EQUAL_EQUAL -> comparison_level
  | COMMA -> comma_level
  | SEMI -> sequence_level
  | WHERE -> where_level
  | _ -> loosest_level + 1;;

let groups_right own =
  own = power_level || own = cons_level || own = append_level || own = assignment_level;;

let rec spelling = function
    IDENT text -> text
  | INT n -> string_of_int n
  | FLOAT text -> text
  | CHAR c -> "`" ^ char_for_read c ^ "`"
  | STRING text -> "\"" ^ string_for_read text ^ "\""
  | PREFIX_OP text -> text
  | INFIX_OP (_, text) -> text
  | QUALIFIED_OP (owner, sign) -> owner ^ "." ^ spelling sign
  | EQUAL -> "=" | EQUAL_EQUAL -> "==" | STAR -> "*" | MINUS -> "-" | MINUS_DOT -> "-."
  | COLON_COLON -> "::"
  | AND -> "and" | AS -> "as" | BEGIN -> "begin" | DO -> "do" | DONE -> "done" | DOWNTO -> "downto"
  | ELSE -> "else" | END -> "end" | EXCEPTION -> "exception" | FOR -> "for" | FUN -> "fun"
  | FUNCTION -> "function" | IF -> "if" | IN -> "in" | LET -> "let" | MATCH -> "match"
  | MUTABLE -> "mutable" | NOT -> "not" | OF -> "of" | PREFIX -> "prefix" | REC -> "rec"
  | THEN -> "then" | TO -> "to" | TRY -> "try" | TYPE -> "type" | VALUE -> "value" | WHEN -> "when"
  | WHERE -> "where" | WHILE -> "while" | WITH -> "with"
  | LPAREN -> "(" | RPAREN -> ")" | LBRACKET -> "[" | RBRACKET -> "]" | LBRACE -> "{"
  | RBRACE -> "}" | LVECTOR -> "[|" | RVECTOR -> "|]" | LSTREAM -> "[<" | RSTREAM -> ">]"
  | ARROW -> "->" | BAR -> "|" | COLON -> ":" | COMMA -> "," | DOT -> "." | DOT_DOT -> ".."
  | DOT_LBRACKET -> ".[" | DOT_LPAREN -> ".(" | LEFT_ARROW -> "<-" | QUOTE -> "'" | SEMI -> ";"
  | SEMI_SEMI -> ";;" | SHARP -> "#" | UNDERSCORE -> "_" | UNDERSCORES -> "__"
  | LROW -> "{|" | RROW -> "|}"
  | COMMENT -> "(*"
  | EOF -> "";;

let describe = function
    INT _ | FLOAT _ -> "a number"
  | CHAR _ -> "a character"
  | STRING _ -> "a string"
  | EOF -> "the end of the file"
  | other -> "`" ^ spelling other ^ "`";;

let is_word found =
  found != EOF
  && (match (spelling found).[0] with
        'A' .. 'Z' | 'a' .. 'z' | '\128' .. '\255' -> true
      | _ -> false);;

let is_infix = function
    INFIX_OP _ | EQUAL | EQUAL_EQUAL | STAR | MINUS | MINUS_DOT | COLON_COLON -> true
  | _ -> false;;

let operator_name found =
  match found with
    PREFIX_OP _ | NOT -> Some (spelling found)
  | _ -> if is_infix found then Some (spelling found) else None;;

let words =
  let operators own names = map (fun name -> INFIX_OP (own, name)) names in
  map (fun word -> spelling word, word)
    ([AND; AS; BEGIN; DO; DONE; DOWNTO; ELSE; END; EXCEPTION; FOR; FUN; FUNCTION; IF; IN; LET;
      MATCH; MUTABLE; NOT; OF; PREFIX; REC; THEN; TO; TRY; TYPE; VALUE; WHEN; WHERE; WHILE; WITH]
     @ operators power_level ["lsl"; "lsr"; "asr"]
     @ operators product_level ["mod"; "quo"; "land"]
     @ operators sum_level ["lor"; "lxor"]
     @ operators disjunction_level ["or"]);;
