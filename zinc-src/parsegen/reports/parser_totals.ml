#open "settlement";;
#open "state_actions";;
#open "lalr";;

let reduced_rules lalr =
  let reduced = map_vect (fun _ -> false) lalr.items.lr_items.rights in
  lalr.settled |> do_vect (fun state ->
    match state.default_rule with
    | Some rule -> reduced.(rule) <- true
    | None ->
        state.actions
        |> do_list (function (_, parse_automaton.Reduce rule) -> reduced.(rule) <- true | _ -> ()));
  reduced;;

let count lalr =
  let levels = declared_levels lalr.items.lr_items.grammar
  and shift_reduce = ref 0 and reduce_reduce = ref 0 and never_reduced = ref 0 in
  let count_ruling = function
    | (_, Shift_reduce) -> incr shift_reduce
    | (_, Reduce_reduce _) -> incr reduce_reduce
    | (_, By_precedence _) -> () in
  let count_choice choice = do_list count_ruling (snd (settle levels choice)) in
  do_vect (fun state -> do_list count_choice state.choices) lalr.settled;
  do_vect (fun reduced -> if not reduced then incr never_reduced) (reduced_rules lalr);
  {shift_reduce = !shift_reduce; reduce_reduce = !reduce_reduce; never_reduced = !never_reduced};;

let has_conflicts lalr =
  let totals = count lalr in
  totals.shift_reduce + totals.reduce_reduce > 0;;

let summary lalr =
  let totals = count lalr in
  let phrase number noun = if number == 0 then [] else [strings.counted number noun] in
  let conflicts =
    phrase totals.shift_reduce "shift/reduce conflict"
    @ phrase totals.reduce_reduce "reduce/reduce conflict" in
  map (fun rules -> rules ^ " never reduced") (phrase totals.never_reduced "rule")
  @ (if conflicts = [] then [] else [lists.join ", " conflicts ^ "."]);;
