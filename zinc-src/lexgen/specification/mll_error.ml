(* The wording of the lexer generator's errors and warnings. *)

#open "regexp";;

let quote = strings.quote;;

let escapes = "the escapes are \\\\ \\' \\\" \\n \\t \\b \\r \\ddd \\xhh \\oddd \\u{h...}";;

let smaller_automaton =
  "split the rule, check part of the token in its action, or raise `--max-states`";;

let use_of = function
  | "^" -> "`^` goes before the whole pattern of a clause, as in `| ^ '#' name { ... }`"
  | "/" -> "one `/` divides the whole pattern of a clause, as in `| digits / \"..\" { ... }`"
  | _ -> "`| @other` stands in the place of a whole clause, and has no action";;

let describe at problem =
  let error text = diagnostic.error at text in
  match problem with
  | Unclosed_parenthesis (opening, found) ->
      error ("expected `)`, found " ^ found) |> diagnostic.also opening "to close this"
  | Stray_character -> error "this character has no meaning outside strings, comments and code"
  | Bad_character_literal ->
      error "expected one character or one escape between quotes"
      |> diagnostic.help "write several characters as a string"
  | Bad_escape -> error "unknown escape in a character" |> diagnostic.note escapes
  | Escape_out_of_range -> error "this escape is above 255, the largest byte"
  | Not_a_scalar_value ->
      error "this escape is not a Unicode scalar value"
      |> diagnostic.note "those run from 0 to D7FF and from E000 to 10FFFF"
  | Expected (wanted, found) -> error ("expected " ^ wanted ^ ", found " ^ found)
  | Misplaced_terminator ->
      error "`;;` does not belong between the items of a specification"
      |> diagnostic.help "remove it; only a file that is wholly in camllex's notation ends in one"
  | Misplaced_sign (wanted, sign) ->
      error ("expected " ^ wanted ^ ", found " ^ quote sign) |> diagnostic.note (use_of sign)
  | Unknown_rule (name, known) ->
      error ("no rule is named " ^ quote name) |> diagnostic.suggest name known
  | Includes_itself name -> error ("this makes the rule " ^ quote name ^ " include itself")
  | Unbound_name (name, bound) ->
      error ("no regular expression is named " ^ quote name) |> diagnostic.suggest name bound
  | Not_a_set ->
      error "character set expected"
      |> diagnostic.note "each side of `#` must be a set of single characters, with no capture"
  | Bytes_among_points points ->
      error "a set cannot mix bytes above 127 with Unicode characters"
      |> diagnostic.label "bytes" |> diagnostic.also points "Unicode"
      |> diagnostic.help "`\\p{Any}` is any Unicode character, and `'\\u{E9}'` is one by number"
  | Bad_class -> error "a Unicode class is written `\\p{Name}`, and its complement `\\P{Name}`"
  | Unknown_class (name, known) ->
      error ("no Unicode category, script or property is named " ^ quote name)
      |> diagnostic.suggest name known
  | No_unicode_tables (file, why) ->
      error ("this needs the Unicode tables, but " ^ file ^ " " ^ why)
      |> diagnostic.help "they are built and installed with the library"
  | Bad_count -> error "a count is written `<3>`, `<2,5>`, `<2,>` or `<,5>`"
  | Reversed_count -> error "the first number of this count is greater than the second"
  | Repetition_too_large limit ->
      error ("this repetition has more than " ^ string_of_int limit ^ " parts once it is expanded")
  | Defined_twice (what, first) ->
      error ("the " ^ what ^ " " ^ quote first.spelling ^ " is defined twice")
      |> diagnostic.also first.written_at "first defined here"
  | Expression_too_large (rule, limit) ->
      error ("the expressions of rule " ^ quote rule ^ " have more than " ^ string_of_int limit
             ^ " parts once names are expanded")
  | Too_many_captures (rule, limit) ->
      error ("a clause of rule " ^ quote rule ^ " captures more than " ^ string_of_int limit
             ^ " names")
  | Too_many_states (rule, limit) ->
      error ("the automaton of rule " ^ quote rule ^ " has more than " ^ string_of_int limit
             ^ " states")
      |> diagnostic.help smaller_automaton
  | Too_many_steps (rule, limit) ->
      error ("the automaton of rule " ^ quote rule ^ " takes more than " ^ string_of_int limit
             ^ " steps to build")
      |> diagnostic.help smaller_automaton;;

let fail at problem = diagnostic.fail (describe at problem);;

let braces_are_code count =
  diagnostic.help ("`{" ^ count ^ "}` is a block of code; a repetition is `<" ^ count ^ ">`");;

let example_text = function
  | Stuck_on bytes -> byte_text.abridged bytes
  | Cut_short bytes -> byte_text.abridged bytes ^ " at the end of the input";;

let unmatched at rule what =
  diagnostic.warning at ("no clause of rule " ^ quote rule ^ " matches " ^ what);;

let failure_follows outcome = diagnostic.note ("there the rule " ^ outcome);;

let max_hiders_shown = 3;;

let hidden at hiders =
  let share = if list_length hiders == 1 then "hidden by" else "partly hidden by" in
  let add message other = diagnostic.also other (share ^ " this clause") message in
  let message =
    lists.take max_hiders_shown hiders
    |> it_list add (diagnostic.warning at "this clause can never match") in
  if list_length hiders <= max_hiders_shown then message
  else diagnostic.note "more clauses hide the rest of it" message;;

let worded at = function
  | Unknown_escape ->
      diagnostic.warning at "unknown escape: the backslash stays in the string"
      |> diagnostic.note escapes
  | Escape_for_characters code ->
      diagnostic.warning at "unknown escape: the backslash stays in the string"
      |> diagnostic.help
           ("only a character takes this escape; in a string write "
            ^ quote (output_text.decimal_escape code))
  | Line_end_in_string ->
      diagnostic.warning at "this string holds a line end"
      |> diagnostic.help "write `\\n` to match one, or end the line with `\\` to go on without it"
  | Ignored_after_terminator ->
      diagnostic.warning at "this is ignored: in camllex's notation `;;` ends the file"
      |> diagnostic.help "remove the `;;`"
  | Hidden_parameter "lexbuf" ->
      diagnostic.warning at "this parameter is hidden: every rule takes `lexbuf` after its own"
      |> diagnostic.help "remove it"
  | Hidden_parameter name ->
      diagnostic.warning at ("this parameter is hidden by a later one named " ^ quote name)
  | Hidden hiders -> hidden at hiders
  | Matches_nothing -> diagnostic.warning at "this clause can never match: it needs an empty set"
  | Matches_empty shortest ->
      diagnostic.warning at "this clause matches the empty string"
      |> diagnostic.note
           (if shortest then "under `shortest` it always does, and takes no input"
            else "it then takes no input, so a caller that repeats the rule may never stop")
      |> diagnostic.help "make it take a byte; if the empty match is meant, add a clause `\"\"`"
  | Unmatched (rule, outcome, input) ->
      unmatched at rule (example_text input) |> failure_follows outcome
      |> diagnostic.help "a last clause `_` takes any byte that the others leave"
  | Unmatched_end (rule, outcome, None) ->
      unmatched at rule "the end of the input" |> failure_follows outcome
      |> diagnostic.help "add a clause `eof`"
  | Unmatched_end (rule, outcome, Some input) ->
      unmatched at rule ("the end of the input, or " ^ example_text input)
      |> failure_follows outcome
      |> diagnostic.help "a last clause `_ | eof` takes whatever the others leave"
  | Endless_eof rule ->
      diagnostic.warning at ("rule " ^ quote rule ^ " can loop for ever at the end of the input")
      |> diagnostic.note "`eof` takes no byte, so under `*` or `+` it matches again and again"
  | Ambiguous_capture (lexeme, ours, theirs) ->
      diagnostic.warning at ("ocamllex would split the lexeme " ^ lexeme ^ " in another way")
      |> diagnostic.note ("here:    " ^ ours) |> diagnostic.note ("ocamllex:" ^ theirs)
      |> diagnostic.help "make the pattern unambiguous, or put the longer side of a choice first";;

let name_of = function
  | Unknown_escape | Escape_for_characters _ -> "illegal-backslash"
  | Line_end_in_string -> "unescaped-newline"
  | Ignored_after_terminator -> "ignored-text"
  | Hidden_parameter _ -> "hidden-parameter"
  | Hidden _ | Matches_nothing -> "unused-clause"
  | Matches_empty _ -> "empty-match"
  | Unmatched _ | Unmatched_end _ -> "missing-case"
  | Endless_eof _ -> "endless-eof"
  | Ambiguous_capture _ -> "ambiguous-capture";;

let warning at concern = diagnostic.named (name_of concern) (worded at concern);;
