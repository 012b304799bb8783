(* A shift/reduce conflict remains because its token or its rule has no level. Putting such rules
   below all levels, and such tokens above, keeps every shift. A terminal that is on both sides is a
   binary operator, and gets one level for both. *)

#open "grammar";;
#open "settlement";;
#open "conflict_causes";;

let fresh_name items rule =
  let grammar = items.lr_items.grammar in
  let taken =
    map_vect_list (fun terminal -> terminal.terminal_name) grammar.terminals
    @ map_vect_list (fun nonterminal -> nonterminal.nonterminal_name) grammar.nonterminals in
  let rec free name = if mem name taken then free (name ^ "_") else name in
  free (grammar_words.nonterminal items grammar.rules.(rule).left ^ "_rule"
        ^ grammar_words.rule_number rule);;

(* The levels that the grammar would have. *)
let levels_with grammar loosest tightest marks mark_name =
  let declared = declared_levels grammar and added = table.new 16 in
  let add first_rank lines =
    lines |> lists.do_indexed (fun index line ->
      let level =
        {rank = first_rank + index; associativity = line.grouping;
         level_place = grammar.rules.(0).rule_place} in
      do_list (fun name -> table.set added name level) line.names) in
  add (min_int / 2) loosest;
  add (max_int / 2) tightest;
  let terminals =
    grammar.terminals |> map_vect (fun terminal ->
      match terminal.terminal_level with
      | None -> table.find_opt added terminal.terminal_name
      | level -> level) in
  let rules =
    grammar.rules |> map_vect (fun rule ->
      match level_giver rule with Some terminal -> terminals.(terminal) | None -> None) in
  do_list (fun rule -> rules.(rule) <- table.find_opt added mark_name) marks;
  {of_terminal = (fun terminal -> terminals.(terminal));
   of_rule = (fun rule ->
     if rule < vect_length rules then rules.(rule) else declared.of_rule rule)};;

type effect = {gone : int; changes_action : bool};;

(* What other levels would do, unless they are no remedy. Only a choice in which they settle a
   shift/reduce conflict can change. *)
let trial grammar all cause levels =
  let declared = declared_levels grammar in
  let is_settled conflict =
    conflict.holder = Shifting
    && levels.of_terminal conflict.choice.on_terminal != None
    && levels.of_rule conflict.loser != None in
  let between_rules =
    lists.filter_map (fun conflict ->
      match conflict.holder with Reducing earlier -> Some (earlier, conflict.loser) | _ -> None) in
  let rec check changed = function
    | [] -> Some changed
    | choice :: others ->
        let action = fst (settle levels choice) in
        let changes = action <> fst (settle declared choice) in
        if changes && action = Refusing
           || between_rules (of_choice levels choice) <> between_rules (of_choice declared choice)
        then None
        else check (changed || changes) others in
  let settled = find_all is_settled all in
  let choices =
    map (fun conflict -> conflict.choice) settled
    |> int_lists.distinct (fun choice -> [choice.in_state; choice.on_terminal]) in
  match check false choices with
  | Some changed when for_all is_settled cause ->
      Some {gone = list_length settled; changes_action = changed}
  | _ -> None;;

let members all chosen =
  let is_member = map_vect (fun _ -> false) all in
  do_list (fun number -> is_member.(number) <- true) chosen;
  is_member;;

(* Divides the rules that lack a level: some take it from their last terminal, as [e PLUS e] and
   [IF e THEN s] do. The rest need a [%prec], since theirs ends unrelated rules too, or is likely
   to. Gives those terminals, and the rest. *)
let givers_and_marks grammar tokens rules =
  let rule_set = members grammar.rules rules and token_set = members grammar.terminals tokens in
  let ends_others = map_vect (fun _ -> false) grammar.terminals in
  for number = 0 to vect_length grammar.rules - 1 do
    match level_giver grammar.rules.(number) with
    | Some last when not rule_set.(number) -> ends_others.(last) <- true
    | _ -> ()
  done;
  let giver number =
    let rule = grammar.rules.(number) in
    match level_giver rule with
    | Some last
      when rule.prec != None
           || is_open_ended rule && (token_set.(last) || not ends_others.(last)) ->
        Some last
    | _ -> None in
  (lists.filter_map giver rules |> int_lists.distinct (fun last -> [last]),
   find_all (fun rule -> giver rule = None) rules);;

let find lalr all cause =
  let items = lalr.lalr.items in
  let grammar = items.lr_items.grammar in
  let declared = declared_levels grammar in
  let lacking level_of number_of =
    distinct (fun conflict -> [number_of conflict]) cause
    |> find_all (fun number -> level_of number == None) in
  let tokens = lacking declared.of_terminal (fun conflict -> conflict.choice.on_terminal)
  and rules = lacking declared.of_rule (fun conflict -> conflict.loser) in
  let givers, marks = givers_and_marks grammar tokens rules in
  let binary, only_rules = partition (fun giver -> mem giver tokens) givers
  and mark_name = match marks with [] -> "" | first :: _ -> fresh_name items first
  and names = map (grammar_words.terminal items) in
  let line grouping = function [] -> [] | names -> [{grouping = grouping; names = names}] in
  let loosest = line Nonassoc (names only_rules @ (if marks = [] then [] else [mark_name])) in
  let effect loosest tightest =
    trial grammar all cause (levels_with grammar loosest tightest marks mark_name) in
  let rec attempt = function
    | [] -> None
    | (of_binary, of_others) :: others ->
        let tightest =
          line of_binary (names binary) @ line of_others (names (subtract tokens binary)) in
        match effect loosest tightest with
        | None -> attempt others
        | Some found ->
            Some {loosest = loosest; tightest = tightest; marks = marks; mark_name = mark_name;
                  regroups = binary <> [];
                  reversible = binary = [] && effect tightest loosest <> None;
                  also_settles = found.gone - list_length cause; reduces = found.changes_action} in
  let is_inner_action rule = grammar.nonterminals.(grammar.rules.(rule).left).inside <> None in
  if exists is_inner_action marks then None
  else attempt ([Left, Nonassoc; Left, Right] @ (if binary = [] then [] else [Right, Right]));;
