(* Walking over programs and plans. *)

#open "rml_fol";;
#open "rml_plan";;

let is_call o = match o.operator with Call _ | Standard _ -> true | _ -> false;;

let relations change program =
  let definition = function
      (name, Relation r) -> (name, Relation (change name r))
    | (name, Val d) -> (name, Val d) in
  {unit_name = program.unit_name; dialect = program.dialect;
   definitions = lists.map_in_order definition program.definitions};;

let iter visit term =
  let branch = function Some t -> visit t | None -> () in
  match term with
    Return _ | Fail | Last _ | Goto _ | Skip_to _ -> ()
  | Run (_, success, failure) -> visit success; branch failure
  | Case (arms, default) -> do_list (fun (_, arm) -> visit arm) arms; branch default
  | Note (_, next) -> visit next
  | Undo (_, next) -> visit next
  | Forget (_, next) -> visit next
  | If_quiet (_, _, quiet, noisy) -> visit quiet; visit noisy
  | Where (scope, _, body) -> visit scope; visit body;;

let rebuild change term =
  let branch = function Some t -> Some (change t) | None -> None in
  match term with
    Return _ | Fail | Last _ | Goto _ | Skip_to _ -> term
  | Run (operation, success, failure) -> Run (operation, change success, branch failure)
  | Case (arms, default) -> Case (map (fun (tests, t) -> (tests, change t)) arms, branch default)
  | Note (note, next) -> Note (note, change next)
  | Undo (state, next) -> Undo (state, change next)
  | Forget (state, next) -> Forget (state, change next)
  | If_quiet (first, last, quiet, noisy) -> If_quiet (first, last, change quiet, change noisy)
  | Where (scope, label, body) -> Where (change scope, label, change body);;

let terms change r =
  let block b = {label = b.label; needs = b.needs; body = change b.body} in
  {arity = r.arity; start = change r.start; blocks = map block r.blocks;
   label_count = r.label_count};;

let bodies r =
  let found = make_vect r.label_count Fail in
  let rec visit term =
    (match term with Where (_, label, body) -> found.(label) <- body | _ -> ());
    iter visit term in
  visit r.start;
  do_list (fun b -> found.(b.label) <- b.body; visit b.body) r.blocks;
  found;;
