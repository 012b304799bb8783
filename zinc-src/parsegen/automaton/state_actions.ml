#open "lr0";;
#open "settlement";;
#open "parse_automaton";;

let error_terminal = 0;;

let sole_reduction actions =
  match actions with
  | (_, Reduce rule) :: _
    when for_all (function (_, Reduce other) -> other == rule | _ -> false) actions
         && exists (fun (terminal, _) -> terminal != error_terminal) actions -> Some rule
  | _ -> None;;

(* Each terminal on which some rule could be reduced, in increasing order, with those rules.
   [by_terminal] is empty between calls. *)
let reducible by_terminal reductions =
  match reductions with
  | [] -> []
  | [rule, lookaheads] ->
      let rules = [rule] in
      map (fun terminal -> (terminal, rules)) (terminal_set.to_list lookaheads)
  | _ ->
      let note all (rule, lookaheads) =
        terminal_set.to_list lookaheads
        |> do_list (fun terminal -> by_terminal.(terminal) <- rule :: by_terminal.(terminal));
        terminal_set.union all lookaheads in
      let take terminal =
        let rules = by_terminal.(terminal) in
        by_terminal.(terminal) <- [];
        (terminal, rules) in
      map take (terminal_set.to_list (it_list note terminal_set.empty (rev reductions)));;

let decide levels number shifts reducible =
  let choices = ref [] in
  let choose terminal shift rules actions =
    let choice =
      {in_state = number; on_terminal = terminal; can_shift = shift <> None; can_reduce = rules} in
    choices := choice :: !choices;
    match fst (settle levels choice), shift with
    | Shifting, Some target -> (terminal, Shift target) :: actions
    | Reducing rule, _ -> (terminal, Reduce rule) :: actions
    | _ -> actions in
  let rec merge actions shifts reducible =
    match shifts, reducible with
    | [], [] -> rev actions
    | (shifted, target) :: shifts', (terminal, rules) :: reducible' when shifted == terminal ->
        merge (choose terminal (Some target) rules actions) shifts' reducible'
    | (shifted, target) :: shifts', (terminal, _) :: _ when shifted < terminal ->
        merge ((shifted, Shift target) :: actions) shifts' reducible
    | (shifted, target) :: shifts', [] -> merge ((shifted, Shift target) :: actions) shifts' []
    | _, (terminal, [rule]) :: reducible' ->
        merge ((terminal, Reduce rule) :: actions) shifts reducible'
    | _, (terminal, rules) :: reducible' ->
        merge (choose terminal None rules actions) shifts reducible' in
  let actions = merge [] shifts reducible in
  match sole_reduction actions with
  | None -> {default_rule = None; actions = actions; choices = rev !choices}
  | rule -> {default_rule = rule; actions = []; choices = rev !choices};;

let of_states items states reductions =
  let levels = declared_levels items.lr_items.grammar
  and by_terminal = make_vect (items.lr_items.end_marker + 1) [] in
  init_vect (vect_length states) (fun number ->
    match states.(number).shifts, reductions.(number) with
    | [], [rule, lookaheads] when terminal_set.has_above error_terminal lookaheads ->
        {default_rule = Some rule; actions = []; choices = []}
    | shifts, complete -> decide levels number shifts (reducible by_terminal complete));;
