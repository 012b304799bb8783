(* The search walks backwards from the conflict. For each rule it holds an item that still needs the
   terminal after it. An item whose dot has gone back to its start gives way to an item that uses
   its left side: either the terminal can come next in that one, which meets the need, or the rest
   of it is nullable, and it inherits the need. The distance from an entry guides the search, as in
   A*. *)

#open "grammar";;
#open "lr_items";;
#open "lr0";;
#open "lalr";;
#open "cheapest";;

type node = {state : int; needs : int list; above : int list};;

let fuel = 30000;;

let users lalr state rule = lalr.cores.(goto lalr state rule).kernel;;

let symbols lalr stack =
  lists.filter_map (fun state -> last_symbol lalr.items lalr.cores.(state)) stack;;

let find lalr lengths leading state rules =
  let items = lalr.items in
  let with_needs node needs = (0, {state = node.state; needs = needs; above = node.above}) in
  let give_way node item others =
    let rule = items.rule_of.(item) in
    if is_hidden items rule then
      (if leading.terminal leading == items.end_marker then [with_needs node others] else [])
    else
      let users = users lalr node.state rule in
      if exists (fun user -> leading.begins leading user <> None) users
      then [with_needs node others]
      else
        find_all (fun user -> items.rest_nullable.(user)) users
        |> map (fun user -> with_needs node (user - 1 :: others)) in
  let step_back node =
    let passed = shortest.cost lengths (hd (symbols lalr [node.state])) in
    shortest.predecessors lengths node.state |> map (fun source ->
      (passed + shortest.distance lengths source - shortest.distance lengths node.state,
       {state = source; needs = map pred node.needs; above = node.state :: node.above})) in
  let next node =
    match partition (fun item -> dot items item == 0) node.needs with
    | (item :: also, others) -> give_way node item (also @ others)
    | ([], _) -> step_back node in
  match
    search (ref fuel) (fun node -> node.state :: node.needs) (fun node -> node.needs = []) next
      [0, {state = state; needs = map (last_item items) rules; above = []}]
  with
  | Found node -> Found (shortest.way_to lengths node.state @ node.above)
  | Impossible -> Impossible
  | Gave_up -> Gave_up;;
