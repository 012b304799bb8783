#open "grammar";;
#open "settlement";;
#open "lalr";;
#open "grammar_words";;

(* Which terminals and rules have their level consulted. A conflict counts too: there it is the
   other side that lacks a level. *)
let consulted lalr =
  let grammar = lalr.items.lr_items.grammar in
  let terminals = map_vect (fun _ -> false) grammar.terminals
  and rules = map_vect (fun _ -> false) grammar.rules
  and levels = declared_levels grammar in
  let note_ruling choice = function
    | (_, Reduce_reduce _) -> ()
    | (rule, _) -> terminals.(choice.on_terminal) <- true; rules.(rule) <- true in
  lalr.settled |> do_vect (fun settled ->
    settled.state_actions.choices
    |> do_list (fun choice -> do_list (note_ruling choice) (snd (settle levels choice))));
  for rule = 0 to vect_length rules - 1 do
    match level_giver grammar.rules.(rule) with
    | Some terminal when rules.(rule) -> terminals.(terminal) <- true
    | _ -> ()
  done;
  (terminals, rules);;

let reason subject =
  diagnostic.note ("no choice between a shift and a reduction involves " ^ subject);;

let idle_lines grammar is_consulted =
  list_of_vect grammar.terminals
  |> lists.map_indexed (fun number terminal ->
       match terminal.terminal_level with
       | Some level when not is_consulted.(number) -> [level, quoted terminal.terminal_name]
       | _ -> [])
  |> lists.flatten
  |> sort.sort (fun (one, _) (other, _) -> one.rank <= other.rank)
  |> int_lists.group (fun (level, _) -> [level.rank])
  |> map (fun line ->
       diagnostic.warning (fst (hd line)).level_place
         ("the precedence of " ^ enumeration (map snd line) ^ " decides nothing")
       |> reason (match line with [_] -> "it" | _ -> "them"));;

(* Where the name is idle too, the warning about its line is enough. *)
let idle_marks grammar terminals rules =
  list_of_vect grammar.rules
  |> lists.map_indexed (fun number rule ->
       match rule.prec with
       | Some (terminal, place) when terminals.(terminal) && not rules.(number) ->
           [diagnostic.warning place "this `%prec` decides nothing" |> reason "this rule"]
       | _ -> [])
  |> lists.flatten;;

let check lalr =
  let grammar = lalr.items.lr_items.grammar and terminals, rules = consulted lalr in
  idle_lines grammar terminals @ idle_marks grammar terminals rules;;
