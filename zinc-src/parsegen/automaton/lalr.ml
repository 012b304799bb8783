#open "grammar";;
#open "lr_items";;
#open "state_actions";;
#open "parse_automaton";;

let build grammar =
  let items = lr_items.of_grammar grammar in
  let cores = lr0.build items in
  let reductions = lookaheads.compute items cores in
  {items = items; cores = cores; settled = state_actions.of_states items cores reductions;
   goto_rows = map_vect (fun core -> vect_of_list core.lr0.transitions) cores};;

let goto lalr state rule =
  let row = lalr.goto_rows.(state) and left = lalr.items.grammar.rules.(rule).left in
  let rec search low high =
    let middle = (low + high) / 2 in
    if low == high then snd row.(low)
    else if fst row.(middle) < left then search (middle + 1) high
    else search low middle in
  search 0 (vect_length row - 1);;

let eof_token grammar =
  let rec search terminal =
    if terminal == vect_length grammar.terminals then None
    else if grammar.terminals.(terminal).ends_input then Some terminal
    else search (terminal + 1) in
  search 0;;

let reduction items rule = if is_hidden items rule then Accept else Reduce rule;;

(* No lexer returns the end marker, so its move passes to EOF or is dropped. *)
let token_moves items eof actions =
  match rev actions with
  | (terminal, Reduce rule) :: others when terminal == items.end_marker ->
      (match eof with
       | Some token when not (mem_assoc token others) ->
           sort.merge (fun (one, _) (other, _) -> one <= (other : int))
             [token, reduction items rule] (rev others)
       | _ -> rev others)
  | _ -> actions;;

let automaton lalr =
  let items = lalr.items in
  let eof = eof_token items.grammar in
  let state number =
    let core = lalr.cores.(number) and settled = lalr.settled.(number) in
    {without_reading =
       (match settled.default_rule with Some rule -> Some (reduction items rule) | None -> None);
     moves = token_moves items eof settled.actions;
     gotos = core.lr0.transitions} in
  {states = init_vect (vect_length lalr.cores) state;
   starts = lr0.starts items};;
