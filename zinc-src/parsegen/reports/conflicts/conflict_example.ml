#open "settlement";;
#open "conflict_causes";;
#open "cheapest";;
#open "trial_parse";;

type finder = {
  lalr : lalr.t;
  lengths : shortest.t;
  leads : (int, leading.t) table.t;  (* by terminal *)
  mutable trial_fuel : int
};;

let conflicts_tried = 4 and fuel_for_readings = 50000;;

(* Trying inputs is the slow part. Once the common fuel is spent, each trial gets very little. *)
let fuel_for_all_trials = 150000 and most_for_a_trial = 10000 and least_for_a_trial = 500;;

let finder lalr =
  {lalr = lalr; lengths = shortest.compute lalr; leads = table.new 16;
   trial_fuel = fuel_for_all_trials};;

let try_inputs finder goal guide =
  let given = max least_for_a_trial (min most_for_a_trial finder.trial_fuel) in
  let fuel = ref given in
  let found = trial_parse.search fuel finder.lalr finder.lengths goal guide in
  finder.trial_fuel <- finder.trial_fuel - (given - !fuel);
  found;;

(* An input for a stack, and the stack that the parser builds from it. *)
let realise finder goal stack =
  let symbols = conflict_stack.symbols finder.lalr stack in
  match shortest.input finder.lengths symbols with
  | None -> (Symbols symbols, stack)
  | Some input ->
      match run finder.lalr goal (hd stack) input with
      | Some built -> (Shortest input, built)
      | None ->
          match try_inputs finder goal [] with
          | Some (other, built) -> (Shortest other, built)
          | None ->
              match try_inputs finder goal stack with
              | Some (other, built) -> (Longer other, built)
              | None -> (Diverted input, stack);;

(* A case in which all the actions have a reading. *)
let find_case finder choice actions =
  let lalr = finder.lalr and terminal = choice.on_terminal in
  let items = lalr.lalr.items in
  let leading =
    table.find_or_add finder.leads terminal
      (fun () -> leading.compute items finder.lengths terminal) in
  let readings fuel stack =
    actions |> lists.filter_map (fun action ->
      match reading.find fuel lalr finder.lengths leading stack action with
      | Some reading -> Some (action, reading)
      | None -> None) in
  let suits fuel stack = list_length (readings fuel stack) == list_length actions
  and rules = lists.filter_map (function Reducing rule -> Some rule | _ -> None) actions in
  match conflict_stack.find lalr finder.lengths leading choice.in_state rules with
  | Found stack when suits (ref fuel_for_readings) stack ->
      let goal = {goal_state = choice.in_state; goal_terminal = terminal; suits = suits} in
      let input, built = realise finder goal stack in
      Found {entry = lists.nth items.lr_items.grammar.grammar.entries (hd built); input = input;
             readings = readings (ref max_int) built}
  | Impossible -> Impossible
  | _ -> Gave_up;;

let is_ambiguous finder case =
  match case.input, case.readings with
  | Symbols symbols, _ when not (for_all (shortest.is_productive finder.lengths) symbols) -> false
  | _, [_, one; _, other] -> reading.same_sentence finder.lalr.lalr.items finder.lengths one other
  | _ -> false;;

let evidence_for finder conflict =
  let actions = [conflict.holder; Reducing conflict.loser] in
  let each_alone () =
    actions |> lists.filter_map (fun action ->
      match find_case finder conflict.choice [action] with Found case -> Some case | _ -> None) in
  match find_case finder conflict.choice actions with
  | Found case -> if is_ambiguous finder case then Ambiguous case else Undecided case
  | Impossible -> Merged (each_alone ())
  | Gave_up -> Separate (each_alone ());;

let is_convincing = function
  | Ambiguous {input = (Shortest _ | Longer _); _}
  | Undecided {input = (Shortest _ | Longer _); _} -> true
  | _ -> false;;

(* The conflicts nearest to an entry are tried, until one has an input with both readings. *)
let find finder conflicts =
  let distance conflict = shortest.distance finder.lengths conflict.choice.in_state in
  let example conflict = {shown = conflict; evidence = evidence_for finder conflict} in
  let nearest =
    lists.take conflicts_tried
      (sort.sort (fun one other -> distance one <= distance other) conflicts) in
  let first = example (hd nearest) in
  let rec improve latest others =
    match others with
    | _ when is_convincing latest.evidence -> latest
    | [] -> first
    | conflict :: others -> improve (example conflict) others in
  improve first (tl nearest);;
