#open "grammar";;
#open "lr_items";;

type t = {
  items : lr_items.t;
  lengths : shortest.t;
  wanted : int;
  best : (int * int) option vect  (* by nonterminal, a cost and an item *)
};;

let compute items lengths wanted =
  let best = map_vect (fun _ -> None) items.rules_of
  and led_by = map_vect (fun _ -> []) items.rules_of
  and direct = ref [] in
  let step item = (1 + shortest.rest_cost lengths (item + 1), item)
  and left_of item = items.grammar.rules.(items.rule_of.(item)).left in
  let rec note item =
    match items.after_dot.(item) with
    | None -> ()
    | Some (Terminal terminal) -> if terminal == wanted then direct := step item :: !direct
    | Some (Nonterminal next) ->
        led_by.(next) <- item :: led_by.(next);
        if items.nullable.(next) then note (item + 1) in
  for rule = vect_length items.grammar.rules - 1 downto 0 do note items.first_item.(rule) done;
  let visit cost item =
    best.(left_of item) <- Some (cost, item);
    map step led_by.(left_of item) in
  cheapest.explore (fun item -> [left_of item]) visit !direct;
  {items = items; lengths = lengths; wanted = wanted; best = best};;

let terminal leading = leading.wanted;;

let begins leading item =
  let better found cost item =
    let total = cost + shortest.rest_cost leading.lengths (item + 1) in
    match found with Some (least, _) when least <= total -> found | _ -> Some (total, item) in
  let rec scan found item =
    match leading.items.after_dot.(item) with
    | None -> found
    | Some (Terminal terminal) -> if terminal == leading.wanted then better found 0 item else found
    | Some (Nonterminal next) ->
        let found =
          match leading.best.(next) with Some (cost, _) -> better found cost item | None -> found in
        if leading.items.nullable.(next) then scan found (item + 1) else found in
  scan None item;;

let within leading nonterminal =
  match leading.best.(nonterminal) with
  | Some (_, item) -> item
  | None -> invalid_arg "leading.within";;
