(* A walk over a checked body, for the globals that it names. *)

#open "rml_typed";;

let rec globals_in later = function
    Global path -> path :: later
  | Tuple parts -> it_list globals_in later parts
  | Construct (_, parts) -> it_list globals_in later parts
  | Local _ | Literal _ -> later;;

let rec do_goal note goal =
  match goal.goal_form with
    Call call -> note goal.goal_at (call.callee :: call.arguments)
  | Equal (left, right, _) -> note goal.goal_at [left; right]
  | Let (_, e) -> note goal.goal_at [e]
  | Exists _ | Probe _ -> ()
  | Not goals -> do_list (do_goal note) goals;;

let do_clause note clause =
  do_list (do_goal note) clause.premises;
  match clause.outputs with Some results -> note clause.conclusion_at results | None -> ();;

let places_of_values tree =
  let places = table.new 16 in
  tree.rml_ast.body |> do_list (function
      rml_ast.Val (name, _) -> table.set places name.rml_ast.text name.rml_ast.name_at
    | _ -> ());
  places;;

let of_module tree checked =
  let places = places_of_values tree and imported = table.new 16 in
  let note at expressions =
    it_list globals_in [] expressions |> do_list (fun path ->
      if path.rml_types.owner <> checked.exported.rml_types.unit_name && not table.mem imported path
      then table.set imported path at) in
  let values =
    checked.definitions |> lists.filter_map (function
        Val ({rml_types.global_path = path}, e) ->
          let at = table.find places path.rml_types.base in
          note at [e];
          Some {defined = path; defined_at = at; made_from = globals_in [] e}
      | Relations group ->
          do_list (fun relation -> do_list (do_clause note) relation.clauses) group;
          None) in
  {imported = table.to_list imported; values = values};;

let specified_at written name =
  written.rml_ast.specified
  |> lists.filter_map (function
         rml_ast.Specification (n, _, _) when n.rml_ast.text = name -> Some n.rml_ast.name_at
       | _ -> None)
  |> hd;;
