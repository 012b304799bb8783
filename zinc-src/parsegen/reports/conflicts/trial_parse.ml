(* Within this file a stack has its top first. *)

#open "grammar";;
#open "lr_items";;
#open "state_actions";;
#open "parse_automaton";;
#open "lalr";;

let fuel_for_a_run = 100000;;

(* The parser of a cyclic grammar may reduce for ever. *)
let most_reductions lalr stack = 2 * (vect_length lalr.cores + list_length stack);;

let move_of lalr state terminal =
  match lalr.settled.(state).default_rule with
  | Some rule -> Some (Reduce rule)
  | None -> lists.assoc_opt terminal lalr.settled.(state).actions;;

let reduce lalr rule stack =
  let below = lists.drop (vect_length lalr.items.rights.(rule)) stack in
  goto lalr (hd below) rule :: below;;

(* Reduces, with a terminal next, until the stack passes the test or the parser does anything
   else. *)
let reduce_until fuel lalr terminal test stack =
  let rec loop count stack =
    decr fuel;
    if test stack then Some stack
    else
      match move_of lalr (hd stack) terminal with
      | Some (Reduce rule) when count > 0 && not (is_hidden lalr.items rule) ->
          loop (count - 1) (reduce lalr rule stack)
      | _ -> None in
  if !fuel <= 0 then None else loop (most_reductions lalr stack) stack;;

let feed fuel lalr stack terminal =
  let shifted stack =
    match move_of lalr (hd stack) terminal with
    | Some (Shift target) -> Some (target :: stack)
    | _ -> None in
  match reduce_until fuel lalr terminal (fun stack -> shifted stack <> None) stack with
  | Some stack -> shifted stack
  | None -> None;;

let arrival fuel lalr goal stack =
  let is_there stack = hd stack == goal.goal_state && goal.suits fuel (rev stack) in
  match reduce_until fuel lalr goal.goal_terminal is_there stack with
  | Some stack -> Some (rev stack)
  | None -> None;;

let run lalr goal start input =
  let fuel = ref fuel_for_a_run in
  let rec loop stack = function
    | [] -> arrival fuel lalr goal stack
    | terminal :: others ->
        match feed fuel lalr stack terminal with Some stack -> loop stack others | None -> None in
  loop [start] input;;

(* The cost of the part of the guide that a stack has built. *)
let progress lalr lengths guide stack =
  let rec common built guide stack =
    match guide, stack with
    | state :: guide, (state' : int) :: stack when state == state' ->
        common (state :: built) guide stack
    | _ -> built in
  conflict_stack.symbols lalr (common [] guide (rev stack))
  |> it_list (fun sum symbol -> sum + shortest.cost lengths symbol) 0;;

(* A node is a stack that waits for a token, and the input so far, backwards. *)
let search fuel lalr lengths goal guide =
  let items = lalr.items and progress = progress lalr lengths guide and found = ref None in
  let waits stack = lalr.settled.(hd stack).default_rule = None in
  let next (stack, input) =
    match reduce_until fuel lalr items.end_marker waits stack with
    | None -> []
    | Some waiting ->
        lalr.settled.(hd waiting).actions |> lists.filter_map (fun (terminal, _) ->
          match if terminal == items.end_marker then None else feed fuel lalr waiting terminal with
          | None -> None
          | Some after ->
              Some (shortest.cost lengths (Terminal terminal) + progress stack - progress after,
                    (after, terminal :: input))) in
  let arrives (stack, input) =
    match arrival fuel lalr goal stack with
    | Some stack -> found := Some (rev input, stack); true
    | None -> false in
  let starts = map (fun start -> (0, ([start], []))) (lr0.starts items) in
  let _ = cheapest.search fuel fst arrives next starts in
  !found;;
