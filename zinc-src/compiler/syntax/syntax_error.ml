(* The wording of syntax errors. Guesses at what the author meant are in [syntax_hint]. *)

#open "token";;
#open "cursor";;
#open "diagnostic";;

let code text = "`" ^ text ^ "`";;

let name_of_wanted = function
    Sign sign -> describe sign
  | Expression -> "an expression"
  | Pattern -> "a pattern"
  | Type_expression -> "a type"
  | Identifier description -> description
  | Other description -> description;;

let place_of p sign offset = range p offset (offset + string_length (spelling sign));;

(* A bracket is to blame only if what was found could not be inside it. *)
let blame_bracket p d =
  match p.brackets, p.current with
    innermost :: _,
    ( SEMI_SEMI | EOF | RPAREN | RBRACKET | RBRACE | RVECTOR | RSTREAM | RROW | END | DONE | IN
    | THEN | ELSE | AND | TYPE ) ->
      let words = "this " ^ describe innermost.opener ^ " is still open" in
      d |> also (place_of p innermost.opener innermost.opened_at) words
  | _ -> d;;

let closes opener found =
  match opener, found with
    (LPAREN | DOT_LPAREN), RPAREN | (LBRACKET | DOT_LBRACKET), RBRACKET | LBRACE, RBRACE
  | LVECTOR, RVECTOR | LSTREAM, RSTREAM | LROW, RROW | BEGIN, END | DO, DONE -> true
  | _ -> false;;

let mismatch p wanted =
  let place = if p.current == EOF then since p p.previous_stop else here p in
  let found =
    match p.current with
      QUOTE -> "a quote"
    | other -> describe other in
  error place ("expected " ^ name_of_wanted wanted ^ ", found " ^ found);;

let with_hint p wanted d =
  let situation =
    match wanted with
      Sign sign -> syntax_hint.Wants sign
    | Expression -> syntax_hint.Wants_expression
    | Pattern -> syntax_hint.Wants_pattern
    | Identifier _ -> syntax_hint.Wants_name
    | Type_expression | Other _ -> syntax_hint.Wants_other in
  match syntax_hint.guess p situation with Some advice -> d |> help advice | None -> d;;

let expected p wanted =
  let d =
    match p.brackets with
      innermost :: _ when closes innermost.opener p.current -> mismatch p wanted
    | _ -> blame_bracket p (mismatch p wanted) in
  diagnostic.fail (with_hint p wanted d);;

let unmatched p sign keyword offset =
  let place = place_of p keyword offset in
  let d = mismatch p (Sign sign) |> also place ("to go with this " ^ describe keyword) in
  let ends_phrase = p.current == SEMI_SEMI || p.current == EOF || p.current == LET in
  if keyword == LET && ends_phrase && source_map.column p.input offset = 1 then
    diagnostic.fail (d |> help "if that `let` begins a new phrase, end the one before with `;;`")
  else diagnostic.fail (with_hint p (Sign sign) d);;

let patterns count = string_of_int count ^ (if count = 1 then " pattern" else " patterns");;

let explain place = function
    Too_deep (what, limit) ->
      error place (what ^ " are nested more than " ^ string_of_int limit ^ " deep")
      |> help "name an inner part with `let`"
  | Uneven_cases (count, first_count, first) ->
      error place ("this case has " ^ patterns count ^ ", but the first has "
                   ^ string_of_int first_count)
      |> also first "the first case"
      |> note "`fun` takes one pattern for each argument, so `Some x` needs parentheses"
  | Mixed_cases -> error place "stream cases and ordinary cases cannot be mixed"
  | Not_an_operator word ->
      error place (code word ^ " is not an operator, so it cannot follow `prefix`")
      |> note "`prefix` is a keyword, and cannot be a name"
  | Abbreviation_with_equal ->
      error place "expected constructors or a record after `=`, found a type"
      |> help "an abbreviation is declared with `==`, as in `type t == int list`"
  | Row_assigned ->
      error place "the fields of a record with inclusion cannot be assigned"
      |> help "put a reference in the field, and write `r#label := ...`"
  | Not_a_variant -> error place "only a type of constructors can be extensible"
  | Only_in_implementation ->
      error place "an interface cannot hold definitions or expressions"
      |> help "declare it here with `value name : type`, and define it in the .ml file";;

let fail place problem = diagnostic.fail (explain place problem);;

let directives = ["open"; "close"; "infix"; "uninfix"; "directory"];;

(* No one puts a space after the sign of a directive, but the prompt has one. *)
let unknown_directive place word advise =
  let d = warning place ("the directive " ^ code ("#" ^ word) ^ " is unknown, and is ignored") in
  if strings.holds_at (source.text place.location.source) place.location.start "# " then
    help lexical_error.prompt_advice d
  else advise d;;

let explain_doubt place = function
    Unknown_directive word -> unknown_directive place word (suggest word directives)
  | Not_an_identifier word ->
      warning place (code word ^ " is not an identifier, so this directive is ignored")
  | Underscore_name word ->
      warning place (code ("_" ^ word) ^ " is two parameters, `_` and " ^ code word)
      |> help "a name cannot begin with `_`; write `_` alone for a parameter that is not used"
  | Quoted_variable word ->
      warning place ("this matches any element, and names it " ^ code word)
      |> help ("the first quote marks an element; to match the character, write ''" ^ word);;

let warn p place doubt = p.warn (explain_doubt place doubt);;

let runaway_string_hint p d =
  match syntax_hint.runaway_string p with
    Some place -> d |> also place "this string runs over several lines: is its end missing?"
  | None -> d;;

let stream_quote_hint d =
  d |> help "in a stream the first quote marks an element, so a character is written ''c'";;
