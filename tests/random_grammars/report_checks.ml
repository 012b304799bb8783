(* Holds what the reports say of conflicts against the facts. Each check gives the name of what it
   has confirmed, or fails. *)

#open "grammar";;
#open "lr_items";;
#open "settlement";;
#open "parse_automaton";;
#open "lalr";;
#open "conflict_causes";;
#open "conflict_example";;
#open "precedence_remedy";;

let require truth complaint = if not truth then failwith complaint;;

let lalr_of text =
  lalr.build (mly_reader.read (fun _ -> ()) mly.Ocaml (source.of_string "g.mly" text));;

let text_of = random_grammar.text "" (fun _ _ -> "()");;

(* Every stack, top first, that the parser has while a terminal is next; and the one after its
   shift. *)
let step lalr stack terminal =
  let rec loop seen count stack =
    let settled = lalr.settled.(hd stack) in
    match
      match settled.state_actions.default_rule with
      | Some rule -> Some (Reduce rule)
      | None -> lists.assoc_opt terminal settled.state_actions.actions
    with
    | Some (Shift target) -> (stack :: seen, [target :: stack])
    | Some (Reduce rule) when count < 100 && not (is_hidden lalr.items rule) ->
        let below = lists.drop (vect_length lalr.items.rights.(rule)) stack in
        let target =
          assoc lalr.items.grammar.rules.(rule).left lalr.cores.(hd below).lr0.transitions in
        loop (stack :: seen) (count + 1) (target :: below)
    | _ -> (stack :: seen, []) in
  loop [] 0 stack;;

let allows oracle set choice actions =
  actions |> for_all (function
    | Reducing rule -> canonical.reduces oracle set rule choice.on_terminal
    | _ -> true);;

let arrives lalr oracle choice actions stack =
  fst (step lalr stack choice.on_terminal) |> exists (fun stack ->
    hd stack == choice.in_state
    && allows oracle
         (it_list (canonical.pass oracle) (canonical.start oracle (lists.last stack))
            (conflict_stack.symbols lalr (rev stack)))
         choice actions);;

let check_case lalr oracle choice case =
  let grammar = lalr.items.grammar
  and arrives = arrives lalr oracle choice (map fst case.readings) in
  let feed stacks terminal = flat_map (fun stack -> snd (step lalr stack terminal)) stacks in
  let leads_there input =
    exists arrives (it_list feed [[index case.entry grammar.entries]] input) in
  let tokens =
    lists.map_indexed (fun number _ -> number) (list_of_vect grammar.terminals)
    |> find_all (fun number -> grammar.terminals.(number).is_token) in
  let rec arrives_within length stacks =
    length >= 0
    && (exists arrives stacks
        || length > 0 && arrives_within (length - 1) (flat_map (feed stacks) tokens)) in
  let starts = lists.map_indexed (fun start _ -> [start]) grammar.entries in
  match case.input with
  | Shortest input ->
      require (leads_there input) "the input does not lead to the conflict";
      require (not (arrives_within (min 3 (list_length input - 1)) starts)) "a shorter input does";
      "shortest inputs"
  | Longer input -> require (leads_there input) "the input does not lead there"; "longer inputs"
  | Diverted _ ->
      require (not (arrives_within 2 starts)) "a short input leads to the conflict";
      "conflicts that no input was found to reach"
  | Symbols _ -> "stacks without an input";;

let check_example lalr example =
  let oracle = canonical.make lalr.items and shown = example.shown in
  let check_case = check_case lalr oracle shown.choice in
  let check_both case =
    require (map fst case.readings = [shown.holder; Reducing shown.loser]) "a reading is missing";
    [check_case case] in
  match example.evidence with
  | Ambiguous case -> check_both case
  | Undecided case -> check_both case
  | Separate _ -> failwith "the search gave up"
  | Merged cases ->
      let has_both (state, set) =
        state == shown.choice.in_state
        && allows oracle set shown.choice [shown.holder; Reducing shown.loser] in
      require (list_length cases == 2) "a case is missing";
      require (not (exists has_both (canonical.states oracle lalr.cores)))
        "LR(1) has the conflict too";
      "merged states" :: map check_case cases;;

let amended original loosest tightest marks =
  let level line =
    ((match line.grouping with Left -> "%left" | Right -> "%right" | Nonassoc -> "%nonassoc"),
     line.names)
  and mark number rule =
    match lists.assoc_opt number marks with
    | None -> rule
    | name ->
        {random_grammar.left = rule.random_grammar.left;
         random_grammar.right = rule.random_grammar.right; random_grammar.prec = name} in
  {random_grammar.tokens = original.random_grammar.tokens;
   random_grammar.levels = map level loosest @ original.random_grammar.levels @ map level tightest;
   random_grammar.entries = original.random_grammar.entries;
   random_grammar.rules = lists.map_indexed mark original.random_grammar.rules}
  |> text_of |> lalr_of;;

(* The conflicts, in words that survive a renumbering of the terminals and the states. *)
let conflict_names lalr conflicts =
  conflicts |> map (fun conflict ->
    (lalr.cores.(conflict.choice.in_state).lr0.kernel,
     grammar_words.terminal lalr.items conflict.choice.on_terminal,
     conflict.holder, conflict.loser));;

let all_conflicts lalr = flat_map (fun cause -> cause) (conflict_causes.find lalr);;

let check_remedy original lalr all cause remedy =
  let others = subtract (conflict_names lalr all) (conflict_names lalr cause) in
  let marks = map (fun rule -> (rule, remedy.mark_name)) remedy.marks in
  let check loosest tightest =
    let after = amended original loosest tightest marks in
    let left = conflict_names after (all_conflicts after) in
    require (subtract left others = []) "the remedy leaves a conflict, or makes one";
    (after, list_length others - list_length left) in
  let after, gone = check remedy.loosest remedy.tightest in
  let actions lalr =
    listing_facts.read (vect_length lalr.items.grammar.rules) (parser_listing.text lalr)
    |> find_all (fun fact ->
         not (exists (fun word -> mem word ["shift/reduce"; "terminals"])
                (listing_facts.words fact))) in
  require (gone == remedy.also_settles) "the remedy settles another number of conflicts";
  require (remedy.regroups || gone > 0 || not remedy.reduces) "the remedy does not keep the shift";
  require ((actions after <> actions lalr) = remedy.reduces) "the remedy's effect is misreported";
  if remedy.reversible then (let _ = check remedy.tightest remedy.loosest in ());
  "remedies";;

let check original lalr =
  let finder = finder lalr and all = all_conflicts lalr and totals = parser_totals.count lalr in
  require
    (list_length all == totals.parser_totals.shift_reduce + totals.parser_totals.reduce_reduce)
    "the causes do not hold each conflict once";
  parser_advice.check (fun warning -> let _ = diagnostic.to_string warning in ()) lalr;
  conflict_causes.find lalr |> flat_map (fun cause ->
    check_example lalr (conflict_example.find finder cause)
    @ (if (hd cause).holder <> Shifting then []
       else
         match precedence_remedy.find lalr all cause with
         | Some remedy -> [check_remedy original lalr all cause remedy]
         | None -> ["causes without a remedy"]));;
