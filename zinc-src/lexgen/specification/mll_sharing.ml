(* A rule is included at most once in another: a second copy of its clauses could never win. So
   a chain of rules that each name the next one twice does not grow exponentially. *)

#open "regexp";;
#open "mll";;
#open "mll_error";;

let expand rules =
  let by_name = table.new 16 and included = table.new 16 in
  do_list (fun rule -> table.set by_name rule.called.spelling rule) rules;
  let clauses_of root =
    let is_finished = table.new 8 in
    let rec add_rule found rule =
      table.set is_finished rule.called.spelling false;
      let all = it_list add_item found rule.items in
      table.set is_finished rule.called.spelling true;
      all
    and add_item found = function
      | Clause clause -> clause :: found
      | Included name ->
          let word = name.spelling in
          table.set included word ();
          match table.find_opt by_name word, table.find_opt is_finished word with
          | None, _ -> fail name.written_at (Unknown_rule (word, table.keys by_name))
          | Some other, None -> add_rule found other
          | _, Some true -> found
          | _, Some false -> fail name.written_at (Includes_itself word) in
    rev (add_rule [] root) in
  let own = function Clause clause -> Some clause | Included _ -> None in
  let finish rule clauses =
    {rule_name = rule.called; parameters = rule.taken; signature = rule.typed;
     shortest = rule.is_shortest; clauses = clauses; own_clauses = lists.filter_map own rule.items;
     is_included = table.mem included rule.called.spelling} in
  map2 finish rules (lists.map_in_order clauses_of rules);;
