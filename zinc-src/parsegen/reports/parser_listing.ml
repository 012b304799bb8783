(* A state is listed like this:

     state 7
       e: e . PLUS e  (2)
       e: e PLUS e .  (2)

       PLUS  reduce 2
       $end  reduce 2

       on PLUS, precedence prefers reduce 2 to the shift
*)

#open "grammar";;
#open "lr_items";;
#open "settlement";;
#open "state_actions";;
#open "parse_automaton";;
#open "lalr";;

let line out parts =
  do_list (buffer.add_string out) parts;
  buffer.add_char out '\n';;

(* Indented lines and a blank one, or nothing. *)
let paragraph out parts_of = function
  | [] -> ()
  | members -> do_list (fun member -> line out ("  " :: parts_of member)) members; line out [];;

let rule_parts items rule = [grammar_words.rule_number rule; "  "; grammar_words.rule items rule];;

let decisions lalr choice =
  let on = "on " ^ grammar_words.terminal lalr.items choice.on_terminal in
  snd (settle (declared_levels lalr.items.grammar) choice)
  |> lists.filter_map (fun (rule, ruling) ->
    let reduce = state_words.reduction lalr rule in
    match ruling with
    | By_precedence Shifting -> Some [on; ", precedence prefers the shift to "; reduce]
    | By_precedence (Reducing _) -> Some [on; ", precedence prefers "; reduce; " to the shift"]
    | By_precedence Refusing -> Some [on; ", %nonassoc removes the shift and "; reduce]
    | Shift_reduce | Reduce_reduce _ -> None);;

let add_state out lalr number =
  let items = lalr.items and settled = lalr.settled.(number) in
  let item_parts item = [grammar_words.item items item]
  and action_parts (terminal, move) =
    [grammar_words.terminal items terminal; "  ";
     (match move with
      | Shift target -> "shift " ^ string_of_int target
      | Reduce rule -> state_words.reduction lalr rule
      | Accept -> "accept")]
  and goto_parts (nonterminal, target) =
    [grammar_words.nonterminal items nonterminal; "  goto "; string_of_int target] in
  line out ["state "; string_of_int number];
  paragraph out item_parts (state_words.items lalr number);
  (match settled.default_rule with
   | Some rule -> line out ["  "; state_words.reduction lalr rule; " without reading\n"]
   | None -> paragraph out action_parts settled.actions);
  paragraph out goto_parts lalr.cores.(number).lr0.transitions;
  paragraph out (fun parts -> parts) (flat_map (decisions lalr) settled.choices);
  paragraph out (fun conflict -> [conflict]) (state_words.conflicts lalr number);;

(* ocamlyacc joins the entries under one more rule, and tells them apart by a terminal each. Its
   totals count those, two more nonterminals and two more states. *)
let add_totals out lalr =
  let items = lalr.items in
  line out [string_of_int (items.end_marker + 1 + list_length items.grammar.entries);
            " terminals, "; string_of_int (vect_length items.rules_of + 2); " nonterminals"];
  line out [string_of_int (vect_length items.rights + 1); " grammar rules, ";
            string_of_int (vect_length lalr.cores + 2); " states"];;

let text lalr =
  let out = buffer.new 4096 and items = lalr.items in
  let rules = lists.init (vect_length items.rights) (fun rule -> rule)
  and reduced = parser_totals.reduced_rules lalr in
  line out ["rules"];
  paragraph out (rule_parts items) rules;
  for number = 0 to vect_length lalr.cores - 1 do add_state out lalr number done;
  (match find_all (fun rule -> not reduced.(rule)) rules with
   | [] -> ()
   | unused -> line out ["rules never reduced"]; paragraph out (rule_parts items) unused);
  do_list (fun summary -> line out [summary]) (parser_totals.summary lalr);
  add_totals out lalr;
  buffer.contents out;;
