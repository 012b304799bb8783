(* Each guess looks at the tokens around one place: the error, the innermost bracket, the latest
   binding, or the start of the phrase. They read the text again, so correct programs pay
   nothing. *)

#open "token";;
#open "cursor";;

let tokens_from p offset =
  let next = lookahead p offset in
  let first = next () in
  let second = next () in
  let third = next () in
  first, second, third;;

let text_at p offset =
  let text = source.text p.input in
  if offset >= 0 && offset < string_length text then text.[offset] else '\n';;

let touches_previous p = p.previous_stop = p.current_start;;

let file_name word =
  let copy = word ^ "" in
  if copy.[0] >= 'A' && copy.[0] <= 'Z' then copy.[0] <- char_of_int (int_of_char copy.[0] + 32);
  copy;;

let open_advice word = "a module is opened by the phrase `#open \"" ^ file_name word ^ "\";;`";;

let module_advice = "each file is a module, and there are no others; `m.x` names `x` in m.ml";;

let about_phrase p =
  match tokens_from p p.phrase_start with
    IDENT "open", IDENT word, _ -> Some (open_advice word)
  | IDENT "val", (IDENT _ | LPAREN), _ -> Some "a value is declared with `value`, not `val`"
  | IDENT "module", (IDENT _ | TYPE), _ -> Some module_advice
  | IDENT "external", IDENT _, COLON ->
      Some "a primitive is declared as `value name : type = arity \"c_name\"`"
  | SHARP, IDENT "open", IDENT word -> Some (open_advice word)
  | SHARP, IDENT _, _ when text_at p (p.binding_start + 1) != ' ' -> None
  | SHARP, _, _ -> Some lexical_error.prompt_advice
  | _ -> None;;

let about_binding p situation =
  match tokens_from p p.binding_start, situation, p.current with
    (IDENT "open", IDENT word, IN), _, _ -> Some (open_advice word)
  | (IDENT "module", IDENT _, EQUAL), _, _ -> Some module_advice
  | (EXCEPTION, _, _), Wants_pattern, _ -> Some "an exception is declared by a phrase of its own"
  | (PREFIX, EQUAL, _), Wants EQUAL, _ | (IDENT _, PREFIX, EQUAL), Wants EQUAL, _ ->
      Some "`prefix` is a keyword, and cannot be a name"
  | _ -> None;;

let about_bracket p situation =
  match p.brackets with
    [] -> None
  | innermost :: _ ->
      match tokens_from p innermost.opened_at, situation, p.current with
        (LPAREN, inside, RPAREN), _, _ when operator_name inside <> None ->
          Some ("an operator is named with `prefix`: write `prefix " ^ spelling inside ^ "`")
      | (LBRACE, _, _), _, WITH -> Some "there is no `{r with ...}`: give every field"
      | (LBRACE, _, _), Wants EQUAL, (SEMI | RBRACE) ->
          Some "a field needs its value, as in `{x = x}`"
      | (LBRACE, _, _), Wants EQUAL, COLON -> Some "a field is given its value with `=`"
      | (LROW, _, _), _, WITH -> Some "there is no `{| r with ... |}`: give every field"
      | (LROW, _, _), Wants EQUAL, (SEMI | RROW) ->
          Some "a field needs its value, as in `{| x = x |}`"
      | (LROW, _, _), Wants EQUAL, COLON -> Some "a field is given its value with `=`"
      | (LROW, _, _), Wants (EQUAL | COLON), (DOT | UNDERSCORES) ->
          Some "these labels belong to no module, so they are never qualified"
      | _ -> None;;

(* A run of symbols is one token, so [x=-1] holds the operator [=-]. *)
let about_symbols text =
  let rec split offset =
    if offset >= string_length text then None
    else if text.[offset] == '-' || text.[offset] == '!' then
      let rest = strings.from text offset in
      Some ("`" ^ text ^ "` is read as one operator; write `" ^ sub_string text 0 offset ^ " "
            ^ rest ^ "`")
    else split (offset + 1) in
  if text = "//" then Some "a comment is written `(* ... *)`"
  else if text = "~" || text = "?" then Some "there are no labelled or optional arguments"
  else if text = "=>" then Some "the arrow is written `->`"
  else split 1;;

let about_underscore p =
  match p.previous, text_at p p.current_stop with
    INT _, '0' .. '9' when touches_previous p -> Some "a number cannot hold `_`"
  | IDENT _, _ when touches_previous p -> Some "a name cannot end with `_`"
  | _, ('a' .. 'z' | 'A' .. 'Z') -> Some "a name cannot begin with `_`"
  | _ -> None;;

let reserved_advice p =
  match p.current with
    INFIX_OP (_, word) when is_word p.current ->
      Some ("`" ^ word ^ "` is an infix operator; as a name it is written `prefix " ^ word ^ "`")
  | NOT -> Some "`not` is a keyword; as a name it is written `prefix not`"
  | VALUE | WHERE | TO | TYPE | END | DONE | REC | OF | AS | MUTABLE | DOWNTO ->
      Some (describe p.current ^ " is a keyword, and cannot be a name")
  | _ -> None;;

let about_token p situation =
  match p.previous, p.current, situation with
    _, UNDERSCORE, _ -> about_underscore p
  | UNDERSCORE, IDENT _, _ when touches_previous p ->
      Some "a name cannot begin with `_`; write `_` alone for a value that is not used"
  | SEMI, ELSE, _ -> Some "the `;` before `else` ends the `if`: remove it"
  | _, ELSE, Wants sign when sign != THEN ->
      Some "if the `then` branch is a sequence, put it between `begin` and `end`"
  | _, (LET | TYPE | EXCEPTION | VALUE | SHARP), Wants SEMI_SEMI when starts_line p ->
      Some "each phrase ends with `;;`: add it before this one"
  | _, (LET | IF | MATCH | TRY | FOR | WHILE), Wants _ when starts_line p ->
      Some "a `;` or an `in` may be missing before this"
  | _, (FUN | FUNCTION | IF | MATCH | TRY | LET | NOT),
    Wants (SEMI_SEMI | RPAREN | RBRACKET | END | DONE | IN | THEN) ->
      Some ("an argument that begins with " ^ describe p.current ^ " needs parentheses")
  | DONE, IDENT _, Wants _ -> Some "a `;` may be missing after `done`"
  | _, ARROW, Wants sign when sign != EQUAL ->
      Some "if this begins a new case, a `|` is missing before its pattern"
  | _, (COMMA | EQUAL), Wants (RBRACE | RROW) -> Some "the fields of a record are separated by `;`"
  | _, IN, Wants SEMI_SEMI -> Some "no `let` is waiting for this `in`"
  | SEMI_SEMI, SEMI_SEMI, _ -> Some "a phrase cannot be empty: remove this `;;`"
  | SEMI_SEMI, AND, _ -> Some "`and` continues a phrase: remove the `;;` before it"
  | _, COLON, Wants EQUAL when p.brackets = [] || (hd p.brackets).opener != LBRACE ->
      Some "a type constraint needs parentheses: `let (x : t) = e`, or `let f x = (e : t)`"
  | _, COLON, Wants SEMI_SEMI -> Some "a type constraint needs parentheses: `(e : t)`"
  | _, (COMMA | COLON_COLON | AS), Wants (ARROW | EQUAL) ->
      Some "a parameter that is not a simple pattern needs parentheses"
  | _, LEFT_ARROW, Wants _ ->
      Some "the left of `<-` must be a variable, `e.label`, `e.(i)` or `e.[i]`"
  | _, LVECTOR, (Wants_pattern | Wants (ARROW | EQUAL)) -> Some "there are no vector patterns"
  | _, LSTREAM, Wants_pattern -> Some "stream patterns go only with `function` and `match`"
  | RSTREAM, WHEN, _ -> Some "a stream case cannot have a guard"
  | _, EXCEPTION, Wants_pattern -> Some "exceptions are caught with `try ... with`"
  | _, DOT, Wants_expression when text_at p p.current_stop >= '0'
                                  && text_at p p.current_stop <= '9' ->
      Some "a float begins with a digit, as in `0.5`"
  | DOT, sign, Wants_name when is_infix sign && not is_word sign ->
      Some ("a qualified operator stands between two operands; as a value it is written `prefix m."
            ^ spelling sign ^ "`")
  | DOT, INT _, _ when touches_previous p -> Some "a float begins with a digit, as in `0.5`"
  | STAR, RPAREN, _ when touches_previous p -> Some "no comment is open for this `*)` to close"
  | _, STAR, _ when text_at p p.current_stop == ')' ->
      Some "no comment is open for this `*)` to close"
  | NOT, _, Wants_expression -> Some "`not` is a keyword; as a function it is written `prefix not`"
  | WHERE, _, Wants_pattern -> Some "`where` is a keyword, and cannot be a name"
  | _, (VALUE | WHERE), _ | _, _, (Wants_pattern | Wants_name | Wants (EQUAL | ARROW))
    when reserved_advice p <> None -> reserved_advice p
  | _, INFIX_OP (_, text), _ -> about_symbols text
  | _, PREFIX_OP text, _ -> about_symbols text
  | _ -> None;;

(* When a closing quote is missing, the string runs on to the quote that opens the next one, and the
   error comes later. The sign of it is a string of several lines with a word stuck to its end. *)
let runaway_string p =
  let line offset = source_map.line_index p.input offset in
  let ends_well offset =
    match text_at p offset with
      ' ' | '\t' | '\n' | ';' | ',' | ')' | ']' | '}' | '|' | '^' | '>' -> true
    | _ -> false in
  let rec search trial =
    let found = lexer.next trial in
    let first = lexer.start trial and last = lexer.stop trial in
    match found with
      SEMI_SEMI | EOF -> None
    | STRING _ when line first <> line last && not ends_well last ->
        Some (range p first (first + 1))
    | QUOTE when text_at p (last + 1) == '\'' -> search (lexer.fork trial (last + 2))
    | QUOTE when text_at p last == '\\' -> search (lexer.fork trial (last + 2))
    | _ -> if first > p.current_stop then None else search trial in
  try search (lexer.fork p.scanner p.phrase_start) with diagnostic.Error _ -> None;;

let guess p situation =
  let rec first_of = function
      [] -> None
    | attempt :: rest -> match attempt () with None -> first_of rest | advice -> advice in
  first_of
    [(fun () -> about_bracket p situation);
     (fun () -> about_binding p situation);
     (fun () -> about_phrase p);
     (fun () -> about_token p situation)];;
