(* Resolving paths. *)

#open "rml_ast";;
#open "rml_env";;

let module_named env name =
  match table.find_opt env.imports name.text with
    Some (space, _) -> space
  | None when name.text = standard_name env -> env.standard
  | None -> rml_name_error.unknown_module env name;;

let resolve env around sort find_bare names_in path =
  let inside space module_name =
    match table.find_opt (names_in space) path.base.text with
      Some found -> found
    | None -> rml_name_error.not_in_module env space module_name sort path.base in
  match path.qualifier with
    Inside name -> inside (module_named env name) name.text
  | Standard -> inside env.standard (standard_name env)
  | Bare ->
      match find_bare env path.base.text with
        Some found -> found
      | None -> rml_name_error.unbound env (around ()) sort path.base;;

let type_named env path =
  resolve env (fun () -> rml_name_error.outside_clauses) rml_name_error.Type find_type
    (fun space -> space.type_names) path;;

let value_named env around sort path =
  resolve env around sort find_value (fun space -> space.value_names) path;;

let text path =
  match path.qualifier with
    Inside name -> name.text ^ "." ^ path.base.text
  | Bare | Standard -> path.base.text;;

let place path =
  match path.qualifier with
    Inside name -> location.span name.name_at path.base.name_at
  | Bare | Standard -> path.base.name_at;;
