(* The wording of the lexer generator's errors and warnings. *)

#open "regexp";;

let quote text = "`" ^ text ^ "`";;

let escapes =
  "the escapes are \\\\ \\' \\\" \\n \\t \\b \\r \\ddd \\xhh \\oddd, and \\u{h...} in a string";;

let describe at problem =
  let error text = diagnostic.error at text in
  match problem with
  | Unclosed what ->
      error ("this " ^ what ^ " is never closed") |> diagnostic.label "it begins here"
  | Unclosed_parenthesis (opening, found) ->
      error ("expected `)`, found " ^ found) |> diagnostic.also opening "to close this"
  | Stray_character -> error "this character has no meaning outside strings, comments and code"
  | Bad_character_literal ->
      error "a character is one byte or one escape between quotes"
      |> diagnostic.help "write several bytes, or a letter in UTF-8, as a string"
  | Bad_escape -> error "unknown escape in a character" |> diagnostic.note escapes
  | Escape_out_of_range -> error "this escape is above 255, the largest byte"
  | Not_a_scalar_value ->
      error "this escape is not a Unicode scalar value"
      |> diagnostic.note "those run from 0 to D7FF and from E000 to 10FFFF"
  | Expected (wanted, found) -> error ("expected " ^ wanted ^ ", found " ^ found)
  | Misplaced_terminator ->
      error "`;;` does not belong between the items of a specification"
      |> diagnostic.help "remove it; only a file that is wholly in camllex's notation ends in one"
  | Unbound_name (name, bound) ->
      error ("no regular expression is named " ^ quote name) |> diagnostic.suggest name bound
  | Not_a_set ->
      error "character set expected"
      |> diagnostic.note "each side of `#` must be a set of single bytes, with no capture"
  | Defined_twice (what, first) ->
      error ("the " ^ what ^ " " ^ quote first.spelling ^ " is defined twice")
      |> diagnostic.also first.written_at "first defined here"
  | Parameter_named_lexbuf ->
      error "a parameter cannot be named `lexbuf`"
      |> diagnostic.note "every rule takes `lexbuf` after its parameters"
  | Expression_too_large (rule, limit) ->
      error ("the expressions of rule " ^ quote rule ^ " have more than " ^ string_of_int limit
             ^ " parts once names are expanded")
  | Too_many_captures (rule, limit) ->
      error ("a clause of rule " ^ quote rule ^ " captures more than " ^ string_of_int limit
             ^ " names")
  | Too_many_states (rule, limit) ->
      error ("the automaton of rule " ^ quote rule ^ " has more than " ^ string_of_int limit
             ^ " states")
      |> diagnostic.help "split the rule, or check part of the token in its action"
  | Too_many_steps (rule, limit) ->
      error ("the automaton of rule " ^ quote rule ^ " takes more than " ^ string_of_int limit
             ^ " steps to build")
      |> diagnostic.help "split the rule, or check part of the token in its action";;

let fail at problem = diagnostic.fail (describe at problem);;

let warning at = function
  | Unknown_escape ->
      diagnostic.warning at "unknown escape: the backslash stays in the string"
      |> diagnostic.note escapes
  | Line_end_in_string ->
      diagnostic.warning at "this string holds a line end"
      |> diagnostic.help "write `\\n` to match one, or end the line with `\\` to go on without it"
  | Ignored_after_terminator ->
      diagnostic.warning at "this is ignored: in camllex's notation `;;` ends the file"
      |> diagnostic.help "remove the `;;`"
  | Endless_eof rule ->
      diagnostic.warning at ("rule " ^ quote rule ^ " can loop for ever at the end of the input")
      |> diagnostic.note "`eof` takes no byte, so under `*` or `+` it matches again and again";;
