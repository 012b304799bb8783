#open "grammar";;
#open "lr_items";;
#open "lr0";;
#open "lalr";;

type t = {
  of_items : lr_items.t;
  costs : int vect;  (* by nonterminal *)
  best_rule : int vect;
  rest_costs : int vect;  (* by item *)
  distances : int vect;  (* by state *)
  came_from : int vect;
  sources : int list vect
};;

let none = -1;;

(* A shortest input may be exponentially long, so costs stop at [ceiling]. *)
let not_a_token = 1000 and ceiling = 1000000000 and longest_shown = 200;;

let cost shortest = function
  | Terminal terminal ->
      if shortest.of_items.grammar.terminals.(terminal).is_token then 1 else not_a_token
  | Nonterminal nonterminal -> shortest.costs.(nonterminal);;

let is_productive shortest = function
  | Terminal _ -> true
  | Nonterminal nonterminal -> shortest.best_rule.(nonterminal) != none;;

(* Knuth's form of Dijkstra's search: a rule joins the frontier when all its symbols have a cost. *)
let find_inputs shortest =
  let rules = shortest.of_items.grammar.rules in
  let users = map_vect (fun _ -> []) shortest.costs and missing = map_vect (fun _ -> 0) rules in
  let total rule =
    it_list (fun sum symbol -> min ceiling (sum + cost shortest symbol)) 0
      (list_of_vect rules.(rule).right) in
  let ready = ref [] in
  for rule = vect_length rules - 1 downto 0 do
    rules.(rule).right |> do_vect (function
      | Terminal _ -> ()
      | Nonterminal used ->
          users.(used) <- rule :: users.(used);
          missing.(rule) <- missing.(rule) + 1);
    if missing.(rule) == 0 then ready := (total rule, rule) :: !ready
  done;
  let settle reached rule =
    let left = rules.(rule).left in
    shortest.costs.(left) <- reached;
    shortest.best_rule.(left) <- rule;
    users.(left) |> lists.filter_map (fun user ->
      missing.(user) <- missing.(user) - 1;
      if missing.(user) == 0 then Some (total user - reached, user) else None) in
  cheapest.explore (fun rule -> [rules.(rule).left]) settle !ready;;

let find_rest_costs shortest =
  let items = shortest.of_items in
  for item = vect_length items.after_dot - 1 downto 0 do
    match items.after_dot.(item) with
    | None -> ()
    | Some symbol ->
        shortest.rest_costs.(item) <- 1 + cost shortest symbol + shortest.rest_costs.(item + 1)
  done;;

(* All the edges into a state cost the same, so the first of them to be seen is the best. *)
let find_ways shortest lalr =
  let visit reached state =
    let step symbol target =
      let is_first = shortest.sources.(target) = [] in
      shortest.sources.(target) <- state :: shortest.sources.(target);
      if not is_first then None
      else (shortest.came_from.(target) <- state; Some (cost shortest symbol, target)) in
    let core = lalr.cores.(state) in
    shortest.distances.(state) <- reached;
    lists.filter_map (fun (terminal, target) -> step (Terminal terminal) target) core.shifts
    @ lists.filter_map (fun (next, target) -> step (Nonterminal next) target) core.transitions in
  cheapest.explore (fun state -> [state]) visit
    (map (fun start -> (0, start)) (starts lalr.items));;

let compute lalr =
  let by_nonterminal initial = map_vect (fun _ -> initial) lalr.items.rules_of
  and by_state initial = map_vect (fun _ -> initial) lalr.cores in
  let shortest =
    {of_items = lalr.items; costs = by_nonterminal ceiling; best_rule = by_nonterminal none;
     rest_costs = make_vect (vect_length lalr.items.rule_of) 0; distances = by_state 0;
     came_from = by_state none; sources = map_vect (fun _ -> []) lalr.cores} in
  find_inputs shortest;
  find_rest_costs shortest;
  find_ways shortest lalr;
  shortest;;

let rest_cost shortest item = shortest.rest_costs.(item);;

let input shortest symbols =
  let rec expand length found = function
    | [] -> Some (rev found)
    | Terminal terminal :: others ->
        if length == longest_shown then None else expand (length + 1) (terminal :: found) others
    | Nonterminal next :: others ->
        let rule = shortest.best_rule.(next) in
        if rule == none then None
        else if shortest.costs.(next) == 0 then expand length found others
        else expand length found (list_of_vect shortest.of_items.rights.(rule) @ others) in
  expand 0 [] symbols;;

let distance shortest state = shortest.distances.(state);;

let way_to shortest state =
  let rec back way state =
    if state == none then way else back (state :: way) shortest.came_from.(state) in
  back [] state;;

let predecessors shortest state = rev shortest.sources.(state);;
