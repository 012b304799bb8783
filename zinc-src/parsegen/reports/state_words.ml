#open "lr_items";;
#open "lr0";;
#open "settlement";;
#open "conflict_causes";;
#open "lalr";;

let items lalr state =
  let core = lalr.cores.(state) in
  let empty_rules =
    find_all (fun rule -> vect_length lalr.items.rights.(rule) == 0) core.complete in
  core.kernel @ map (last_item lalr.items) empty_rules;;

let reduction lalr rule =
  if is_hidden lalr.items rule then "accept" else "reduce " ^ grammar_words.rule_number rule;;

let conflicts lalr state =
  let levels = declared_levels lalr.items.grammar in
  let line {choice = choice; holder = holder; loser = loser} =
    let (kind, rival) =
      match holder with
      | Reducing earlier -> ("reduce", reduction lalr earlier)
      | _ ->
          let target = assoc choice.on_terminal lalr.cores.(state).shifts in
          ("shift", "shift " ^ string_of_int target) in
    concat [kind; "/reduce conflict on "; grammar_words.terminal lalr.items choice.on_terminal;
            " ("; rival; ", "; reduction lalr loser; ")"] in
  map line (flat_map (of_choice levels) lalr.settled.(state).state_actions.choices);;
