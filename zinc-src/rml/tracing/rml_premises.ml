#open "rml_typed";;
#open "rml_fol";;
#open "rml_knowledge";;

let place at = (at.location.start, at.location.stop);;

let rec add_goals goals is_negated =
  do_list (fun goal ->
    match goal.goal_form with
      rml_typed.Not inner -> add_goals goals true inner
    | _ -> table.set goals (place goal.goal_at) (goal, is_negated));;

(* Whether the second clause matches all the arguments that the first does. *)
let covers first second =
  undecided (succeeded nothing Certain (Match first.head)) second.head == [];;

(* The clauses are taken from the last, so [denials] holds those that come later. *)
let add_clause premises denials home =
  let goals = table.new 8 and clause = home.translated in
  let denying number = match table.find_opt denials number with Some some -> some | None -> [] in
  let rec add_step = function
      Match _ -> ()
    | Not n -> do_list add_step n.negated
    | Do o ->
        let (goal, is_negated) = table.find goals (place o.at) in
        let is_denied = exists (covers clause) (denying o.number) in
        table.set premises (place o.at)
          {goal = goal; home = home; is_negated = is_negated || is_denied} in
  add_goals goals false home.written.premises;
  do_list add_step clause.steps;
  clause.steps |> do_list (function
      Not {negated = Do o :: rest} when for_all (function Match _ -> true | _ -> false) rest ->
        table.set denials o.number (clause :: lists.take 8 (denying o.number))
    | _ -> ());;

(* Conclusions of different clauses may be equal, but each is a record of its own, which the plan
   returns as it is. *)
let relation group typed translated =
  let clauses =
    map2 (fun written c -> {written = written; translated = c}) typed.rml_typed.clauses
      translated.clauses in
  let premises = table.new 8 and conclusions = hashtbl.new 8 in
  do_list (add_clause premises (table.new 0)) (rev clauses);
  clauses |> do_list (fun c ->
    match c.translated.conclusion with
      Some d -> hashtbl.add conclusions d.serial (d, c)
    | None -> ());
  {typed = typed; is_in_group = (fun path -> table.mem group path);
   premise = (fun o -> table.find premises (place o.at));
   concluding = (fun d -> assq d (hashtbl.find_all conclusions d.serial))};;

let of_module checked program =
  let typed = table.new 64 and translated = table.new 64 in
  checked.rml_typed.definitions |> do_list (function
      rml_typed.Val _ -> ()
    | Relations relations ->
        let group = table.new 1 in
        relations |> do_list (fun r ->
          table.set group r.relation_path ();
          table.set typed r.relation_path.rml_types.base (group, r)));
  program.definitions |> do_list (function
      (name, Relation r) -> table.set translated name r
    | (_, Val _) -> ());
  fun name ->
    let (group, r) = table.find typed name in
    relation group r (table.find translated name);;
