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
let levels_with grammar loosest tightest marks =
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
  do_list (fun (rule, name) -> rules.(rule) <- table.find_opt added name) marks;
  {of_terminal = (fun terminal -> terminals.(terminal));
   of_rule = (fun rule -> if rule < vect_length rules then rules.(rule) else declared.of_rule rule)};;

(* How many conflicts would go, unless one of the cause would stay or a new one appear. Only a choice
   that has a shift/reduce conflict can change. *)
let trial grammar all cause levels =
  let declared = declared_levels grammar in
  let stays conflict =
    levels.of_terminal conflict.choice.on_terminal == None || levels.of_rule conflict.loser == None in
  let rec count gone = function
    | [] -> Some gone
    | choice :: others ->
        let before = of_choice declared choice and after = of_choice levels choice in
        let is_old conflict =
          exists (fun old -> old.loser == conflict.loser && old.holder = conflict.holder) before in
        if for_all is_old after then count (gone + list_length before - list_length after) others
        else None in
  if exists stays cause then None
  else
    find_all (fun conflict -> conflict.holder = Shifting) all
    |> int_lists.group (fun conflict -> [conflict.choice.in_state; conflict.choice.on_terminal])
    |> map (fun same -> (hd same).choice)
    |> count 0;;

let find lalr all cause =
  let items = lalr.lalr.items in
  let grammar = items.lr_items.grammar in
  let declared = declared_levels grammar in
  let lacking level_of numbers_of =
    distinct (fun conflict -> find_all (fun number -> level_of number == None) (numbers_of conflict))
      cause in
  let tokens = lacking declared.of_terminal (fun conflict -> [conflict.choice.on_terminal])
  and rules = lacking declared.of_rule (fun conflict -> [conflict.loser]) in
  (* A rule that ends in an operand takes its level from its operator. Any other gets a name of its
     own, since its last terminal is likely to end unrelated rules too. *)
  let operator_of number =
    let rule = grammar.rules.(number) in
    if rule.prec != None || is_open_ended rule then level_giver rule else None in
  let marked = find_all (fun rule -> operator_of rule = None) rules
  and givers =
    lists.filter_map operator_of rules |> int_lists.group (fun giver -> [giver]) |> map hd in
  let marks = map (fun rule -> (rule, fresh_name items rule)) marked
  and binary, only_rules = partition (fun giver -> mem giver tokens) givers
  and names = map (grammar_words.terminal items) in
  let line grouping = function [] -> [] | names -> [{grouping = grouping; names = names}] in
  let loosest = line Nonassoc (names only_rules @ map snd marks) in
  let attempt grouping =
    let tightest = line grouping (names binary) @ line Nonassoc (names (subtract tokens binary)) in
    let gone loosest tightest = trial grammar all cause (levels_with grammar loosest tightest marks) in
    match gone loosest tightest with
    | None -> None
    | Some count ->
        Some {loosest = loosest; tightest = tightest; marks = marks; regroups = binary <> [];
              reversible = binary = [] && gone tightest loosest <> None;
              also_settles = count - list_length cause} in
  let is_inner_action rule = grammar.nonterminals.(grammar.rules.(rule).left).inside <> None in
  if exists is_inner_action marked then None
  else match attempt Left with None when binary <> [] -> attempt Right | remedy -> remedy;;
