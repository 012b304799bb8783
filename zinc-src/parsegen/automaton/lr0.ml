(* The closure of a kernel adds the first items of the rules that may begin at its dots. It depends
   only on the nonterminals after those dots, and hundreds of states expect just "an expression". So
   each closure is worked out once, and remembers the states that it leads to. *)

#open "grammar";;
#open "lr_items";;

(* The items that result from passing one symbol. A [code] orders terminals before nonterminals.
   [target] is the state whose kernel is just these items, once that is known. *)
type step = {code : int; advanced : int list; mutable target : int};;

type closure = {steps : step list; empty_rules : int list};;

type builder = {
  items : lr_items.t;
  kernels : int_lists.t;
  waiting : int list queue.t;  (* the kernels that have a number and no state yet *)
  closure_numbers : int_lists.t;
  closures : (int, closure) table.t;
  by_code : int list vect;  (* empty between uses *)
  seen_in : int vect  (* by nonterminal, the last closure that took it in *)
};;

let unknown = -1;;

let in_order (one : int) other = one <= other;;

let state_of builder kernel =
  let fresh = int_lists.count builder.kernels in
  let number = int_lists.number builder.kernels kernel in
  if number == fresh then queue.add kernel builder.waiting;
  number;;

(* Sorts items, given in increasing order, into steps and complete rules. *)
let advance builder members =
  let items = builder.items and by_code = builder.by_code in
  let rec spread codes complete = function
    | [] -> (codes, complete)
    | item :: lower ->
        match items.after_dot.(item) with
        | None -> spread codes (items.rule_of.(item) :: complete) lower
        | Some symbol ->
            let code = match symbol with Terminal t -> t | Nonterminal n -> items.end_marker + n in
            let others = by_code.(code) in
            by_code.(code) <- item + 1 :: others;
            spread (match others with [] -> code :: codes | _ -> codes) complete lower in
  let codes, complete = spread [] [] (rev members) in
  let take code =
    let advanced = by_code.(code) in
    by_code.(code) <- [];
    {code = code; advanced = advanced; target = unknown} in
  (map take (sort.sort in_order codes), complete);;

let expect items expected item =
  match items.after_dot.(item) with Some (Nonterminal next) -> next :: expected | _ -> expected;;

let close builder number expected =
  let items = builder.items in
  let rec gather found = function
    | [] -> found
    | next :: others when builder.seen_in.(next) == number -> gather found others
    | next :: others ->
        builder.seen_in.(next) <- number;
        let firsts = map (fun rule -> items.first_item.(rule)) items.rules_of.(next) in
        gather (firsts @ found) (it_list (expect items) others firsts) in
  let steps, empty_rules = advance builder (sort.sort in_order (gather [] expected)) in
  {steps = steps; empty_rules = empty_rules};;

let closure_of builder kernel =
  let expected = it_list (expect builder.items) [] kernel in
  let number = int_lists.number builder.closure_numbers expected in
  table.find_or_add builder.closures number (fun () -> close builder number expected);;

let make_state builder kernel =
  let closure = closure_of builder kernel and own_steps, complete = advance builder kernel in
  let shifts = ref [] and transitions = ref [] and first_nonterminal = builder.items.end_marker in
  let add code target =
    if code < first_nonterminal then shifts := (code, target) :: !shifts
    else transitions := (code - first_nonterminal, target) :: !transitions in
  let add_alone step =
    if step.target == unknown then step.target <- state_of builder step.advanced;
    add step.code step.target in
  let rec merge own shared =
    match own, shared with
    | [], steps -> do_list add_alone steps
    | steps, [] -> do_list add_alone steps
    | mine :: own', theirs :: shared' ->
        if mine.code < theirs.code then (add_alone mine; merge own' shared)
        else if mine.code > theirs.code then (add_alone theirs; merge own shared')
        else begin
          add mine.code (state_of builder (sort.merge in_order mine.advanced theirs.advanced));
          merge own' shared'
        end in
  merge own_steps closure.steps;
  {kernel = kernel; shifts = rev !shifts; transitions = rev !transitions;
   complete = sort.merge in_order complete closure.empty_rules};;

let build items =
  let nonterminals = vect_length items.rules_of in
  let builder =
    {items = items; kernels = int_lists.new (); waiting = queue.new ();
     closure_numbers = int_lists.new (); closures = table.new 64;
     by_code = make_vect (items.end_marker + nonterminals) [];
     seen_in = make_vect nonterminals unknown} in
  for hidden = vect_length items.grammar.rules to vect_length items.rights - 1 do
    let _ = state_of builder [items.first_item.(hidden)] in ()
  done;
  let states = ref [] in
  while queue.length builder.waiting > 0 do
    states := make_state builder (queue.take builder.waiting) :: !states
  done;
  vect_of_list (rev !states);;

let starts items = lists.map_indexed (fun number _ -> number) items.grammar.entries;;

let last_symbol items state =
  let item = hd state.kernel in
  if dot items item == 0 then None else items.after_dot.(item - 1);;
