#open "lr_items";;
#open "lr0";;
#open "settlement";;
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
  let of_choice choice =
    let line kind rival rule =
      Some (concat [kind; "/reduce conflict on ";
                    grammar_words.terminal lalr.items choice.on_terminal;
                    " ("; rival; ", "; reduction lalr rule; ")"]) in
    snd (settle levels choice) |> lists.filter_map (function
      | (_, By_precedence _) -> None
      | (rule, Reduce_reduce earlier) -> line "reduce" (reduction lalr earlier) rule
      | (rule, Shift_reduce) ->
          let target = assoc choice.on_terminal lalr.cores.(state).shifts in
          line "shift" ("shift " ^ string_of_int target) rule) in
  flat_map of_choice lalr.settled.(state).state_actions.choices;;
