(* A state is a box with its items and its reductions, and is red if it has a conflict. A shift is a
   solid edge, or a dotted one if precedence removed it; the edge of a nonterminal is dashed. *)

#open "state_actions";;
#open "parse_automaton";;
#open "lalr";;

(* Each rule that a state reduces, with the terminals on which it does. *)
let reductions lalr settled =
  match settled.default_rule with
  | Some rule -> [state_words.reduction lalr rule ^ " without reading"]
  | None ->
      settled.actions
      |> lists.filter_map (function (terminal, Reduce rule) -> Some (rule, terminal) | _ -> None)
      |> int_lists.group (fun (rule, _) -> [rule])
      |> map (fun group ->
           let names =
             map (fun (_, terminal) -> grammar_words.terminal lalr.items terminal) group in
           state_words.reduction lalr (fst (hd group)) ^ " on " ^ grammar_words.enumeration names);;

let draw_state out lalr number =
  let line parts = do_list (buffer.add_string out) parts; buffer.add_char out '\n' in
  let items = lalr.items and core = lalr.cores.(number) and settled = lalr.settled.(number) in
  let node state = "s" ^ string_of_int state and conflicts = state_words.conflicts lalr number in
  let lines =
    ("state " ^ string_of_int number)
    :: map (grammar_words.item items) (state_words.items lalr number)
    @ reductions lalr settled @ conflicts in
  let edge name style target =
    line ["  "; node number; " -> "; node target; " ["; dot_label.centred [name]; style; "];"] in
  let removed =
    settled.choices |> lists.filter_map (fun choice ->
      match settlement.settle (settlement.declared_levels items.lr_items.grammar) choice with
      | (settlement.Shifting, _) -> None
      | _ -> Some choice.settlement.on_terminal)
    |> terminal_set.of_list in
  line ["  "; node number; " ["; dot_label.flush_left lines;
        (if conflicts = [] then "" else ", color=red, penwidth=2"); "];"];
  core.lr0.shifts |> do_list (fun (terminal, target) ->
    let style = if terminal_set.mem terminal removed then ", style=dotted" else "" in
    edge (grammar_words.terminal items terminal) style target);
  core.lr0.transitions |> do_list (fun (nonterminal, target) ->
    edge (grammar_words.nonterminal items nonterminal) ", style=dashed" target);;

let draw lalr =
  let out = buffer.new 4096 in
  buffer.add_string out "digraph parser {\n  rankdir=LR;\n";
  buffer.add_string out "  node [shape=box, fontname=monospace];\n  edge [fontname=monospace];\n";
  for number = 0 to vect_length lalr.cores - 1 do draw_state out lalr number done;
  buffer.add_string out "}\n";
  buffer.contents out;;
