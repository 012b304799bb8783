#open "grammar";;
#open "lr_items";;
#open "lr0";;
#open "settlement";;
#open "state_actions";;
#open "parse_automaton";;
#open "lalr";;
#open "grammar_words";;

let select parts choose =
  lists.filter_map (fun found -> found) (lists.map_indexed choose (list_of_vect parts));;

let unused_tokens lalr =
  let grammar = lalr.items.grammar in
  let used = map_vect (fun _ -> false) grammar.terminals in
  grammar.rules |> do_vect (fun rule ->
    do_vect (function Terminal terminal -> used.(terminal) <- true | _ -> ()) rule.right;
    match rule.prec with Some (terminal, _) -> used.(terminal) <- true | None -> ());
  let line_index place = source_map.line_index place.location.source place.location.start in
  select grammar.terminals (fun number terminal ->
    if used.(number) || not terminal.is_token || terminal.ends_input then None else Some terminal)
  |> int_lists.group (fun terminal -> [line_index terminal.terminal_place])
  |> map (fun line ->
       diagnostic.warning (hd line).terminal_place
         (concat ["no rule uses the token"; (match line with [_] -> " " | _ -> "s ");
                  enumeration (map (fun terminal -> quoted terminal.terminal_name) line)]));;

(* A nonterminal is reachable when some state has a transition on it. *)
let reachable lalr =
  let reached = map_vect (fun _ -> false) lalr.items.rules_of in
  lalr.cores |> do_vect (fun core ->
    match last_symbol lalr.items core with
    | Some (Nonterminal nonterminal) -> reached.(nonterminal) <- true
    | _ -> ());
  reached;;

let unreachable lalr =
  let reached = reachable lalr in
  select lalr.items.grammar.nonterminals (fun number nonterminal ->
    if reached.(number) || nonterminal.inside <> None then None
    else
      Some (diagnostic.warning nonterminal.nonterminal_place
              ("no entry point leads to " ^ quoted nonterminal.nonterminal_name)
            |> diagnostic.help "use it in a rule, name it in `%start`, or remove it"));;

let unproductive lalr =
  let items = lalr.items in
  let productive = deriving items.grammar (fun _ -> true) and reached = reachable lalr in
  let obstacles rule =
    list_of_vect items.rights.(rule)
    |> lists.filter_map (function
         | Nonterminal used when not productive.(used) -> Some used
         | _ -> None) in
  select items.grammar.nonterminals (fun number nonterminal ->
    if productive.(number) || not reached.(number) then None
    else
      let needed =
        flat_map obstacles items.rules_of.(number) |> int_lists.distinct (fun used -> [used])
        |> map (fun used -> quoted (grammar_words.nonterminal items used)) in
      Some (diagnostic.warning nonterminal.nonterminal_place
              ("no input is a complete " ^ quoted nonterminal.nonterminal_name)
            |> diagnostic.note
                 ("each of its rules needs a nonterminal that never ends: "
                  ^ enumeration needed)));;

(* The rules reduced in the states that remain in reach once shifts have been removed. *)
let still_reduced lalr =
  let seen = map_vect (fun _ -> false) lalr.cores
  and reduced = map_vect (fun _ -> false) lalr.items.rights in
  let follow waiting = function
    | (_, Shift target) when not seen.(target) -> target :: waiting
    | (_, Reduce rule) -> reduced.(rule) <- true; waiting
    | _ -> waiting in
  let rec visit = function
    | [] -> reduced
    | state :: waiting when seen.(state) -> visit waiting
    | state :: waiting ->
        let settled = lalr.settled.(state) in
        seen.(state) <- true;
        (match settled.default_rule with Some rule -> reduced.(rule) <- true | None -> ());
        visit (it_list follow (map snd lalr.cores.(state).transitions @ waiting) settled.actions) in
  visit (lr0.starts lalr.items);;

let never_reduced lalr =
  let grammar = lalr.items.grammar and somewhere = parser_totals.reduced_rules lalr in
  let in_reach = still_reduced lalr
  and overruled = map_vect (fun _ -> None) lalr.items.rights
  and in_conflict = map_vect (fun _ -> false) lalr.items.rights in
  let note_choice choice =
    snd (settle (declared_levels grammar) choice) |> do_list (function
      | (rule, By_precedence action) -> overruled.(rule) <- Some (choice.on_terminal, action)
      | (rule, _) -> in_conflict.(rule) <- true) in
  do_vect (fun settled -> do_list note_choice settled.choices) lalr.settled;
  select grammar.rules (fun number rule ->
    let because reason =
      Some (diagnostic.warning rule.rule_place
              ("this rule of " ^ quoted (nonterminal lalr.items rule.left) ^ " is never reduced")
            |> diagnostic.note reason) in
    match overruled.(number) with
    | _ when in_reach.(number) -> None
    | _ when somewhere.(number) -> because "precedence removes a shift on every way to its end"
    | Some (next, action) when not in_conflict.(number) ->
        because (concat ["on "; quoted (terminal lalr.items next); ", ";
                         (if action = Shifting then "precedence prefers the shift"
                          else "`%nonassoc` makes a syntax error")])
    | _ -> None);;
