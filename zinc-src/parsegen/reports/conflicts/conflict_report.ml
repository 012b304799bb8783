(* The warning for a cause of conflicts:

     p.mly:8:5: warning: shift/reduce conflict on `ELSE`
       |
     8 |   | IF e THEN s         { ... }
       |     ^^^^^^^^^^^ this rule can be reduced
     9 |   | IF e THEN s ELSE s  { ... }
       |                 ---- or `ELSE` can be shifted here
       = note: a shortest input: IF ID THEN IF ID THEN ID • ELSE
               shift (chosen): [s: IF e THEN [s: IF e THEN s • ELSE s]]
               reduce:         [s: IF e THEN [s: IF e THEN s •] ELSE s]
*)

#open "grammar";;
#open "lr_items";;
#open "settlement";;
#open "conflict_causes";;
#open "conflict_example";;
#open "grammar_words";;

let most_other_marks = 8;;

(* A hidden rule stands at the first group of its entry. *)
let place_of items rule =
  let grammar = items.grammar in
  if not (is_hidden items rule) then grammar.rules.(rule).rule_place
  else
    let entry = lists.nth grammar.entries (rule - vect_length grammar.rules) in
    grammar.nonterminals.(entry).nonterminal_place;;

let terminal_words items number =
  if number == items.end_marker then "the end of the input" else quoted (terminal items number);;

let headline items cause =
  let kind = if (hd cause).holder = Shifting then "shift/reduce" else "reduce/reduce"
  and terminals = distinct (fun conflict -> [conflict.choice.on_terminal]) cause in
  (match cause with
   | [_] -> kind ^ " conflict"
   | _ -> strings.counted (list_length cause) (kind ^ " conflict"))
  ^ " on " ^ enumeration (map (terminal_words items) terminals);;

let cases_of = function
  | Ambiguous case -> [case]
  | Undecided case -> [case]
  | Merged cases -> cases
  | Separate cases -> cases;;

(* Marks *)

let can_be_reduced items rule =
  if is_hidden items rule then "this entry point can return"
  else if items.grammar.nonterminals.(items.grammar.rules.(rule).left).inside <> None then
    "this action can be run"
  else if vect_length items.rights.(rule) == 0 then "this empty rule can be reduced"
  else "this rule can be reduced";;

(* An item in which the state of a choice shifts. *)
let shifting_item lalr choice =
  let core state = lalr.lalr.cores.(state) in
  hd (core (assoc choice.on_terminal (core choice.in_state).lr0.shifts)).lr0.kernel - 1;;

let shift_mark items words item =
  diagnostic.also items.grammar.rules.(items.rule_of.(item)).right_places.(dot items item) words;;

(* The two sides of the example, and the rules that they are in. *)
let mark_example lalr headline example =
  let items = lalr.lalr.items and shown = example.shown in
  let start rule =
    diagnostic.warning (place_of items rule) headline
    |> diagnostic.label (can_be_reduced items rule) in
  match shown.holder with
  | Reducing earlier ->
      (start earlier
       |> diagnostic.also (place_of items shown.loser) ("or " ^ can_be_reduced items shown.loser),
       [earlier; shown.loser])
  | _ ->
      let readings = flat_map (fun case -> case.readings) (cases_of example.evidence) in
      let item =
        match lists.assoc_opt Shifting readings with
        | Some reading -> reading.item reading
        | None -> shifting_item lalr shown.choice in
      let words = "or " ^ terminal_words items shown.choice.on_terminal ^ " can be shifted here" in
      (start shown.loser |> shift_mark items words item, [shown.loser]);;

(* The other rules that the cause reduces, and the other places where it shifts. *)
let mark_others lalr cause example (warning, marked) =
  let items = lalr.lalr.items in
  let reduced =
    cause |> distinct (fun conflict ->
      match conflict.holder with
      | Reducing earlier -> [earlier; conflict.loser]
      | _ -> [conflict.loser]) in
  let shifted =
    cause |> distinct (fun conflict ->
      if conflict.holder = Shifting
         && conflict.choice.on_terminal != example.shown.choice.on_terminal
      then [shifting_item lalr conflict.choice] else [])
    |> find_all (fun item -> not (mem items.rule_of.(item) reduced)) in
  let marks =
    map (fun rule -> diagnostic.also (place_of items rule) "also in conflict")
      (subtract reduced marked)
    @ map (shift_mark items "also in conflict") shifted in
  let warning =
    it_list (fun warning mark -> mark warning) warning (lists.take most_other_marks marks)
  and left_out = list_length marks - most_other_marks in
  if left_out <= 0 then warning
  else diagnostic.note ("not marked: " ^ strings.counted left_out "more place") warning;;

(* The example *)

let input_line items choice case =
  let line heading words =
    let entry =
      match items.grammar.entries with
      | [_] -> ""
      | _ -> " for " ^ quoted (nonterminal items case.entry) in
    concat [heading; entry; ": "; reading.around_dot words [terminal items choice.on_terminal]] in
  match case.input with
  | Shortest input -> line "a shortest input" (map (terminal items) input)
  | Longer input -> line "an input" (map (terminal items) input)
  | Diverted input -> line "an input" (map (terminal items) input)
  | Symbols symbols -> line "the symbols that lead here" (map (symbol items) symbols);;

let reading_lines items conflict case =
  let chosen = fst (settle (declared_levels items.grammar) conflict.choice) in
  let heading (action, _) =
    (match action with
     | Reducing rule when is_hidden items rule -> "return"
     | Reducing _ -> "reduce"
     | _ -> "shift")
    ^ (if action = chosen then " (chosen):" else ":") in
  let headings = map heading case.readings in
  let width = it_list (fun width heading -> max width (string_length heading)) 0 headings in
  map2 (fun heading text -> heading ^ make_string (width + 1 - string_length heading) ' ' ^ text)
    headings (reading.texts items (map snd case.readings));;

let note_example items example warning =
  let note_case warning case =
    let lines =
      input_line items example.shown.choice case :: reading_lines items example.shown case in
    let caveat =
      match case.input with
      | Diverted _ ->
          ["as other choices are settled now, the parser does not get here on this input"]
      | _ -> [] in
    diagnostic.note (lists.join "\n" (lines @ caveat)) warning in
  let warning = it_list note_case warning (cases_of example.evidence) in
  match example.evidence with
  | Ambiguous _ ->
      diagnostic.note "both readings fit one input, so the grammar is ambiguous" warning
  | Undecided _ -> warning
  | Merged _ ->
      warning |> diagnostic.note
        "no input allows both: the grammar is LR(1) here, but LALR(1) merges the two contexts"
  | Separate _ ->
      diagnostic.note "the search for an input with both readings was cut short" warning;;

let note_never_reduced lalr cause warning =
  let items = lalr.lalr.items and reduced = parser_totals.reduced_rules lalr in
  let is_lost rule = not (reduced.(rule) || is_hidden items rule) in
  match distinct (fun conflict -> find_all is_lost [conflict.loser]) cause with
  | [] -> warning
  | lost ->
      let lost_words = map (fun number -> quoted (rule items number)) lost in
      diagnostic.note ("as it stands, the parser never reduces " ^ enumeration lost_words) warning;;

let describe lalr finder all cause =
  let items = lalr.lalr.items and example = conflict_example.find finder cause in
  mark_example lalr (headline items cause) example
  |> mark_others lalr cause example
  |> note_example items example
  |> note_never_reduced lalr cause
  |> conflict_help.add lalr all cause example;;
