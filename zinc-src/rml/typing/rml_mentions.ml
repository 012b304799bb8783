(* Walks of the tree. A bare name in a pattern counts as a variable: if it is a constructor, the
   module has no value of that name to hide. *)

#open "rml_ast";;

let do_bare f path = match path.qualifier with Bare -> f path.base | Inside _ | Standard -> ();;

let rec do_type f ty =
  match ty.ty_form with
    Ty_variable _ -> ()
  | Ty_named (path, arguments) -> do_list (do_type f) arguments; do_bare f path
  | Ty_product parts -> do_list (do_type f) parts
  | Ty_relation (arguments, results) -> do_list (do_type f) (arguments @ results);;

let rec do_expr f e =
  match e.expr_form with
    Literal _ -> ()
  | Path (path, None) -> do_bare f path
  | Path (_, Some parts) -> do_list (do_expr f) parts
  | Tuple parts -> do_list (do_expr f) parts;;

let rec do_pattern f p =
  match p.pattern_form with
    Any | Match_literal _ -> ()
  | Match_path (path, None) -> do_bare f path
  | Match_path (_, Some parts) -> do_list (do_pattern f) parts
  | Match_tuple parts -> do_list (do_pattern f) parts
  | Alias (name, inner) -> f name; do_pattern f inner;;

let collected walk source =
  let found = ref [] in
  walk (fun name -> found := name.text :: !found) source;
  rev !found;;

let of_type ty = collected do_type ty;;
let of_expr e = collected do_expr e;;

let types_defined declaration =
  let of_aliases = map (fun alias -> alias.alias_head.type_name) in
  match declaration with
    Aliases aliases -> of_aliases aliases
  | Datatypes (types, aliases) ->
      map (fun data -> data.data_head.type_name) types @ of_aliases aliases
  | _ -> [];;

let of_relation is_wanted relation =
  let found = ref [] and none_hidden = set.empty compare_strings in
  let hidden = ref none_hidden in
  let bind name = if is_wanted name.text then hidden := set.add name.text !hidden in
  let use results name =
    if is_wanted name.text && not set.mem name.text !hidden then
      found := {used = name.text; results = results} :: !found in
  let expr = do_expr (use None) and pattern = do_pattern bind in
  let rec goal g =
    match g.goal_form with
      Call (callee, arguments, results) ->
        do_bare (use (Some (list_length results))) callee;
        do_list expr arguments;
        do_list pattern results
    | Equal (name, e) -> use None name; expr e
    | Let (p, e) -> expr e; pattern p
    | Exists name -> bind name
    | Not goals -> let outside = !hidden in do_list goal goals; hidden := outside in
  let clause c =
    hidden := none_hidden;
    do_list pattern c.inputs;
    do_list goal c.premises;
    match c.outputs with Some outputs -> do_list expr outputs | None -> () in
  do_list clause relation.clauses;
  rev !found;;

let binders premises =
  let found = ref [] in
  let rec goal negated g =
    let bind name = found := (name, negated) :: !found in
    match g.goal_form with
      Call (_, _, results) -> do_list (do_pattern bind) results
    | Let (p, _) -> do_pattern bind p
    | Exists name -> bind name
    | Equal (name, _) -> bind name
    | Not goals -> do_list (goal true) goals in
  do_list (goal false) premises;
  rev !found;;
