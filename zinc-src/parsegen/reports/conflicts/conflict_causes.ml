#open "grammar";;
#open "lr_items";;
#open "settlement";;
#open "lalr";;

let of_choice levels choice =
  snd (settle levels choice) |> lists.filter_map (function
    | (_, By_precedence _) -> None
    | (rule, Shift_reduce) -> Some {choice = choice; holder = Shifting; loser = rule}
    | (rule, Reduce_reduce earlier) ->
        Some {choice = choice; holder = Reducing earlier; loser = rule});;

let is_open_ended rule =
  let length = vect_length rule.right in
  length >= 2 && (match rule.right.(length - 1) with Nonterminal _ -> true | Terminal _ -> false);;

let distinct numbers_of conflicts =
  flat_map numbers_of conflicts |> int_lists.distinct (fun number -> [number])
  |> sort.sort (fun (one : int) other -> one <= other);;

(* What a conflict is blamed on. Conflicts that share a blame have one cause. *)
type blame =
  Rule of int
| No_level of int  (* a terminal *)
| Pair of int * int  (* of rules *)
| Wins_in of int * int;;  (* a rule and a state *)

let blames lalr levels conflict =
  let items = lalr.items and choice = conflict.choice in
  match conflict.holder with
  | Reducing earlier -> [Pair (earlier, conflict.loser); Wins_in (earlier, choice.in_state)]
  | _ ->
      let rule = items.grammar.rules.(conflict.loser) in
      let continues item =
        match items.after_dot.(item) with
        | Some (Terminal terminal) -> terminal == choice.on_terminal
        | _ -> false in
      let operators =
        if not (is_open_ended rule && exists continues lalr.cores.(choice.in_state).lr0.kernel)
        then []
        else choice.on_terminal :: (match level_giver rule with Some last -> [last] | None -> []) in
      Rule conflict.loser
      :: lists.filter_map (fun terminal ->
           match levels.of_terminal terminal with None -> Some (No_level terminal) | Some _ -> None)
           operators;;

(* Union and find, with paths halved on the way. *)
type cell = {number : int; mutable parent : cell option};;

let rec root cell =
  match cell.parent with
  | None -> cell
  | Some parent ->
      match parent.parent with
      | None -> parent
      | Some above -> cell.parent <- parent.parent; root above;;

let first_rule conflict =
  match conflict.holder with Reducing earlier -> earlier | _ -> conflict.loser;;

let find lalr =
  let levels = declared_levels lalr.items.grammar and cells = table.new 16 in
  let cell_of blame =
    root (table.find_or_add cells blame (fun () -> {number = table.length cells; parent = None})) in
  let join conflict =
    let blamed = blames lalr levels conflict in
    let first = cell_of (hd blamed) in
    tl blamed |> do_list (fun blame ->
      let other = cell_of blame in
      if other != first then other.parent <- Some first);
    (first, conflict) in
  list_of_vect lalr.settled
  |> flat_map (fun settled -> flat_map (of_choice levels) settled.state_actions.choices)
  |> sort.sort (fun one other -> first_rule one <= first_rule other)
  |> lists.map_in_order join
  |> int_lists.group (fun (cell, _) -> [(root cell).number])
  |> map (map snd);;
