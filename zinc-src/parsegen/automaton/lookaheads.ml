(* DeRemer and Pennello's method, in two closures.

   1. A state *reads* the terminals that it shifts, at once or after nullable nonterminals.
   2. What may *follow* a transition on A is what its target reads; and, for each item B: x . A y of
      its source where y is nullable, what may follow that item.

   Their relations "includes" and "lookback" walk the length of a rule from each state where it may
   begin. Here each kernel item of each state is a node too, and takes its set from the same item
   one symbol earlier, so the walks share their steps. An item with the dot at its start has the
   node of the transition on its left side. *)

#open "grammar";;
#open "lr_items";;
#open "lr0";;

let reads items states =
  let through_nullable targets (nonterminal, target) =
    if items.nullable.(nonterminal) then target :: targets else targets in
  let sets = map_vect (fun state -> terminal_set.of_list (map fst state.shifts)) states in
  set_closure.close (map_vect (fun state -> it_list through_nullable [] state.transitions) states)
    sets;
  sets;;

(* The nodes of a state are consecutive: its kernel items, then its transitions. *)
let number_nodes states =
  let first_node = make_vect (vect_length states) 0 and count = ref 0 in
  for number = 0 to vect_length states - 1 do
    first_node.(number) <- !count;
    count := !count + list_length states.(number).kernel + list_length states.(number).transitions
  done;
  (first_node, !count);;

let compute items states =
  let read = reads items states and first_node, count = number_nodes states in
  let follow = make_vect count terminal_set.empty and includes = make_vect count [] in
  (* The nodes of the state at hand. Nonterminals are kept after the items, and [slot] tells where
     to look for each item. *)
  let item_count = vect_length items.rule_of in
  let nodes = make_vect (item_count + vect_length items.rules_of) 0
  and slot = init_vect item_count (fun item -> item) in
  for rule = 0 to vect_length items.grammar.rules - 1 do
    slot.(items.first_item.(rule)) <- item_count + items.grammar.rules.(rule).left
  done;
  let rec place_items node = function
    | [] -> node
    | item :: others -> nodes.(item) <- node; place_items (node + 1) others in
  let rec place_transitions node = function
    | [] -> ()
    | (nonterminal, target) :: others ->
        nodes.(item_count + nonterminal) <- node;
        follow.(node) <- read.(target);
        place_transitions (node + 1) others in
  let rec link_kernel node = function
    | [] -> ()
    | item :: others ->
        includes.(node) <- nodes.(slot.(item - 1)) :: includes.(node);
        link_kernel (node + 1) others in
  let link_edge (_, target) = link_kernel first_node.(target) states.(target).kernel in
  let rec link_tails node = function
    | [] -> ()
    | item :: others ->
        if items.rest_nullable.(item) then
          includes.(node) <- nodes.(slot.(item - 1)) :: includes.(node);
        link_tails node others in
  let link_transition ((nonterminal, target) as edge) =
    link_edge edge;
    link_tails nodes.(item_count + nonterminal) states.(target).kernel in
  let link_state number =
    let state = states.(number) in
    place_transitions (place_items first_node.(number) state.kernel) state.transitions;
    do_list link_edge state.shifts;
    do_list link_transition state.transitions;
    map (fun rule -> (rule, nodes.(slot.(last_item items rule)))) state.complete in
  let reductions = init_vect (vect_length states) link_state in
  for start = 0 to list_length items.grammar.entries - 1 do
    follow.(first_node.(start)) <- terminal_set.of_list [items.end_marker]
  done;
  set_closure.close includes follow;
  map_vect (map (fun (rule, node) -> (rule, follow.(node)))) reductions;;
