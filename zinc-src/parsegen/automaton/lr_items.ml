#open "grammar";;

(* Each rule counts its symbols that are not yet known to derive such an input. *)
let deriving grammar allowed =
  let derives = map_vect (fun _ -> false) grammar.nonterminals
  and users = map_vect (fun _ -> []) grammar.nonterminals
  and missing = make_vect (vect_length grammar.rules) 0
  and complete = queue.new () in
  for rule = 0 to vect_length grammar.rules - 1 do
    grammar.rules.(rule).right |> do_vect (function
      | Terminal terminal -> if not (allowed terminal) then missing.(rule) <- missing.(rule) + 1
      | Nonterminal used ->
          missing.(rule) <- missing.(rule) + 1;
          users.(used) <- rule :: users.(used));
    if missing.(rule) == 0 then queue.add rule complete
  done;
  while queue.length complete > 0 do
    let left = grammar.rules.(queue.take complete).left in
    if not derives.(left) then begin
      derives.(left) <- true;
      users.(left) |> do_list (fun rule ->
        missing.(rule) <- missing.(rule) - 1;
        if missing.(rule) == 0 then queue.add rule complete)
    end
  done;
  derives;;

let rules_by_nonterminal grammar =
  let rules_of = map_vect (fun _ -> []) grammar.nonterminals in
  for rule = vect_length grammar.rules - 1 downto 0 do
    let left = grammar.rules.(rule).left in
    rules_of.(left) <- rule :: rules_of.(left)
  done;
  rules_of;;

let of_grammar grammar =
  let hidden = vect_of_list (map (fun entry -> [|Nonterminal entry|]) grammar.entries) in
  let rights = concat_vect (map_vect (fun rule -> rule.right) grammar.rules) hidden in
  let first_item = make_vect (vect_length rights) 0 and count = ref 0 in
  for rule = 0 to vect_length rights - 1 do
    first_item.(rule) <- !count;
    count := !count + vect_length rights.(rule) + 1
  done;
  let nullable = deriving grammar (fun _ -> false)
  and rule_of = make_vect !count 0
  and after_dot = make_vect !count None
  and rest_nullable = make_vect !count true in
  for rule = 0 to vect_length rights - 1 do
    let right = rights.(rule) in
    fill_vect rule_of first_item.(rule) (vect_length right + 1) rule;
    for dot = vect_length right - 1 downto 0 do
      let item = first_item.(rule) + dot in
      after_dot.(item) <- Some right.(dot);
      rest_nullable.(item) <-
        (match right.(dot) with
         | Terminal _ -> false
         | Nonterminal next -> nullable.(next) && rest_nullable.(item + 1))
    done
  done;
  {grammar = grammar; end_marker = vect_length grammar.terminals; rights = rights;
   first_item = first_item; rules_of = rules_by_nonterminal grammar; nullable = nullable;
   rule_of = rule_of; after_dot = after_dot; rest_nullable = rest_nullable};;

let is_hidden items rule = rule >= vect_length items.grammar.rules;;

let last_item items rule = items.first_item.(rule) + vect_length items.rights.(rule);;

let dot items item = item - items.first_item.(items.rule_of.(item));;

let rest items item =
  let right = items.rights.(items.rule_of.(item)) and from = dot items item in
  list_of_vect (sub_vect right from (vect_length right - from));;
