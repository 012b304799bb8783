#open "grammar";;
#open "lr_items";;
#open "settlement";;
#open "conflict_causes";;
#open "conflict_example";;
#open "precedence_remedy";;
#open "grammar_words";;

let line_width = 72 and most_marks = 20;;

(* A declaration may span lines, and must be whole to be of use. *)
let declaration line =
  let keyword =
    match line.grouping with Left -> "%left" | Right -> "%right" | Nonassoc -> "%nonassoc" in
  let add (lines, last) name =
    if string_length last + string_length name < line_width then (lines, last ^ " " ^ name)
    else (last :: lines, "    " ^ name) in
  let lines, last = it_list add ([], "  " ^ keyword) line.names in
  rev (last :: lines);;

(* The new lines, under headings that place them among the old ones. *)
let placed grammar remedy =
  let levels =
    lists.filter_map (fun terminal -> terminal.terminal_level) (list_of_vect grammar.terminals)
    |> sort.sort (fun one other -> one.rank <= other.rank) in
  let section heading = function [] -> [] | lines -> heading :: flat_map declaration lines in
  match levels with
  | [] -> section "add before `%%`:" (remedy.loosest @ remedy.tightest)
  | first :: _ ->
      section ("add before the first precedence line (line " ^ line_of first.level_place ^ "):")
        remedy.loosest
      @ section
          ("add after the last precedence line (line "
           ^ line_of (lists.last levels).level_place ^ "):")
          remedy.tightest;;

let marking items remedy =
  let one number =
    concat [quoted (rule items number); " (line ";
            line_of items.grammar.rules.(number).rule_place; ")"]
  and add = "add " ^ quoted ("%prec " ^ remedy.mark_name) ^ " to"
  and left_out = list_length remedy.marks - most_marks in
  match remedy.marks with
  | [] -> []
  | [only] -> [add ^ " " ^ one only]
  | marks ->
      (add ^ ":") :: map (fun number -> "  " ^ one number) (lists.take most_marks marks)
      @ (if left_out <= 0 then []
         else ["  and " ^ strings.counted left_out "more rule" ^ " like them"]);;

let remedy_text items remedy =
  let steps = placed items.grammar remedy @ marking items remedy in
  let aim =
    if remedy.regroups then "to give the operators a precedence, " else "to keep the shift, "
  and variation =
    if remedy.regroups then
      ["`%left` groups to the left and `%right` to the right; a later line binds tighter"]
    else if not remedy.reversible then []
    else
      match remedy.loosest, remedy.tightest with
      | [], _ -> ["to reduce instead, make it the first precedence line"]
      | _, [] -> ["to reduce instead, make it the last precedence line"]
      | _ -> ["to reduce instead, exchange the two declarations"]
  and others =
    if remedy.also_settles == 0 then []
    else
      ["this also settles " ^ strings.counted remedy.also_settles "other conflict"
       ^ (if remedy.reduces && not remedy.regroups then ", and may reduce there" else "")] in
  aim ^ lists.join "\n" (steps @ variation @ others);;

(* A rule with an operator that has a level can still lack one, which surprises. *)
let note_last_terminal items rule warning =
  let has_level = function
    | Terminal terminal -> items.grammar.terminals.(terminal).terminal_level != None
    | Nonterminal _ -> false in
  match level_giver rule with
  | Some last
    when rule.rule_level == None && rule.prec == None
         && exists has_level (list_of_vect rule.right) ->
      warning |> diagnostic.note
        ("a rule has the precedence of its last terminal, and " ^ quoted (terminal items last)
         ^ " has none")
  | _ -> warning;;

(* How to put off a reduction until the parser has seen more. *)
let postponing items rules =
  let lefts =
    find_all (fun rule -> not (is_hidden items rule)) rules
    |> map (fun rule -> items.grammar.rules.(rule).left) in
  if exists (fun left -> items.grammar.nonterminals.(left).inside <> None) lefts then
    "move the action between symbols further to the right"
  else
    concat ["write out the rules of ";
            enumeration (map (fun left -> quoted (nonterminal items left))
                           (int_lists.distinct (fun left -> [left]) lefts));
            " where they are used"];;

let add lalr all cause example warning =
  let items = lalr.lalr.items and shown = example.shown in
  let both_needed rules =
    diagnostic.help
      ("if both readings are needed, let the parser decide later:\n" ^ postponing items rules) in
  match shown.holder, example.evidence with
  | Reducing _, Ambiguous _ ->
      warning |> diagnostic.help
        "precedence does not choose between rules: change one, so that only the other matches here"
  | Reducing earlier, Merged _ ->
      warning |> diagnostic.help
        ("keep the two contexts apart: " ^ postponing items [earlier; shown.loser])
  | Reducing earlier, _ -> both_needed [earlier; shown.loser] warning
  | _, evidence ->
      let warning = note_last_terminal items items.grammar.rules.(shown.loser) warning in
      let advise opening remedy = diagnostic.help (opening ^ remedy_text items remedy) in
      match evidence, precedence_remedy.find lalr all cause with
      | Ambiguous _, Some remedy -> advise "" remedy warning
      | Ambiguous _, None ->
          diagnostic.help "change the rules, so that only one reading is left" warning
      | _, Some remedy -> warning |> both_needed [shown.loser] |> advise "otherwise, " remedy
      | _, None -> both_needed [shown.loser] warning;;
