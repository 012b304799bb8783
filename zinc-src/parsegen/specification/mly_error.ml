(* The wording of the reader's errors and warnings. *)

let quote = strings.quote;;

let keywords = ["%token"; "%type"; "%start"; "%left"; "%right"; "%nonassoc"; "%prec"];;

let unknown_keyword error word =
  let message = error ("unknown keyword " ^ quote word) in
  match word with
  | "%empty" -> message |> diagnostic.help "an empty rule is its action alone"
  | "%inline" | "%public" | "%parameter" | "%on_error_reduce" ->
      message |> diagnostic.note "it is menhir's; this generator reads the notation of ocamlyacc"
  | _ ->
      message |> diagnostic.note ("the keywords are " ^ lists.join " " keywords)
      |> diagnostic.suggest word keywords;;

let declared_here = function
  | Some place -> diagnostic.also place "declared as a terminal here"
  | None -> diagnostic.note "`error` is a predefined terminal, and a literal is a terminal too";;

let undefined name = quote name ^ " is neither a token nor defined by a rule";;

let symbols_seen = function
  | 0 -> "no symbol comes before this action"
  | 1 -> "one symbol comes before this action: `$1`"
  | count -> "the symbols before this action are `$1` to `$" ^ string_of_int count ^ "`";;

let describe at problem =
  let error text = diagnostic.error at text in
  match problem with
  | Stray_character -> error "this character has no meaning outside comments, types and code"
  | Unopened_brace -> error "this `}` closes nothing"
  | Ml_comment ->
      error "`(*` begins a comment only inside code"
      |> diagnostic.help "here a comment is written `/* ... */`, or `//` to the end of the line"
  | Menhir_notation what ->
      error ("this is menhir's notation for " ^ what)
      |> diagnostic.note "a rule is a row of names and an action, in which `$1` is the first value"
  | Unknown_keyword word -> unknown_keyword error word
  | C_only word ->
      error (quote word ^ " is for parsers in C")
      |> diagnostic.help "remove it; a token's type is declared as in `%token <int> NUMBER`"
  | Unclosed_type -> error "this type is not closed by a `>` on its line"
  | Empty_type -> error "expected a type between `<` and `>`"
  | Line_end_in_string ->
      error "this string is not closed on its line"
      |> diagnostic.help "write `\\n` for a line end, or end the line with `\\` to go on"
  | Unopened_parenthesis -> error "this `)` closes nothing"
  | Unclosed_parenthesis -> error "this `(` is never closed"
  | Result_variable ->
      error "there is no `$$`"
      |> diagnostic.help "an action is an expression, and its value is the rule's: `{ $1 + $3 }`"
  | Expected (wanted, found) -> error ("expected " ^ wanted ^ ", found " ^ found)
  | Rule_among_declarations ->
      error "a rule cannot stand among the declarations"
      |> diagnostic.help "put a line `%%` before the first rule"
  | Declaration_among_rules word ->
      error (quote word ^ " cannot stand among the rules")
      |> diagnostic.help "move it before the first `%%`"
  | No_action ->
      error "this rule does not end with an action"
      |> diagnostic.help "every rule needs one; `{ }` gives `()`"
  | Action_between_symbols ->
      error "with OCaml as the target, an action can only end a rule"
      |> diagnostic.help "add a `|` if a new rule begins after it, or make it an empty rule"
  | Undefined (name, known) -> error (undefined name) |> diagnostic.suggest name known
  | Undefined_entry (name, known) ->
      error ("no rule defines the entry " ^ quote name) |> diagnostic.suggest name known
  | Terminal_defined (name, declared) ->
      error ("the terminal " ^ quote name ^ " cannot have rules") |> declared_here declared
  | Terminal_as_entry (name, declared) ->
      error ("the terminal " ^ quote name ^ " cannot be an entry") |> declared_here declared
  | No_entry first ->
      error "the grammar has no entry"
      |> diagnostic.help ("declare one before this line, as in " ^ quote ("%start " ^ first))
  | Untyped_entry name ->
      error ("the entry " ^ quote name ^ " has no type")
      |> diagnostic.help ("declare it, as in " ^ quote ("%type <int> " ^ name))
  | Polymorphic_entry name ->
      error ("the type of the entry " ^ quote name ^ " has a type variable")
  | No_such_symbol (written, count) ->
      error (quote written ^ " names no symbol") |> diagnostic.note (symbols_seen count)
  | No_value (written, terminal, place) ->
      let name = terminal.grammar.terminal_name in
      let message =
        error (quote written ^ " is " ^ quote name ^ ", which has no value")
        |> diagnostic.also place ("this is " ^ quote written) in
      let example = quote ("%token <int> " ^ name) in
      if not terminal.grammar.is_token then message
      else message |> diagnostic.help ("a token has one if it is declared as in " ^ example);;

let fail at problem = diagnostic.fail (describe at problem);;

let warning at concern =
  let warn text = diagnostic.warning at text in
  let replaces earlier = diagnostic.also earlier "this one is ignored" in
  match concern with
  | Never_defined (name, known) ->
      warn (undefined name) |> diagnostic.note "it counts as a terminal that never comes"
      |> diagnostic.suggest name known
  | Type_changed (name, earlier) ->
      warn (quote name ^ " is given a second type") |> replaces earlier
  | Level_changed (name, earlier) ->
      warn (quote name ^ " is given a second precedence") |> replaces earlier
  | Second_prec earlier -> warn "this rule has a second `%prec`" |> replaces earlier
  | Prec_of_nonterminal name ->
      warn (quote name ^ " is a nonterminal, so this rule has no precedence")
  | Error_declared -> warn "`error` is predefined, and has neither a constructor nor a value"
  | Literal_terminal text ->
      warn ("no lexer can return the literal " ^ text)
      |> diagnostic.help "declare a name for it with `%token`"
  | Bad_constructor (name, rule) ->
      warn ("the token " ^ quote name ^ " will not compile as a constructor")
      |> diagnostic.note rule;;
