(* Every datatype is assumed to have equality, as are its parameters. One that holds a type without
   it loses it, and passes the loss on to those that hold it in turn. *)

#open "rml_types";;

let settle env =
  let u = env.rml_env.unifier and holders = table.new 16 and losers = ref [] in
  let holders_of name = table.find_or_add holders name (fun () -> ref []) in
  let inspect d = function
      Named (path, _) when rml_standard.is "lvar" path -> false
    | Named (path, _) when rml_env.has_equality env path ->
        if path.owner = env.rml_env.unit_name then
          (let others = holders_of path.base in others := d :: !others);
        true
    | Named _ | Relation _ -> losers := d :: !losers; false
    | Variable _ | Product _ -> true in
  let inspect_fields (d, cases) =
    let at = table.find env.rml_env.type_places d.path.base in
    let field t = rml_unifier.arrive u at; rml_unifier.explore u (inspect d) t in
    do_list (fun c -> do_list field c.fields) cases in
  let rec lose d =
    if d.has_equality then (d.has_equality <- false; do_list lose !(holders_of d.path.base)) in
  let datatype (_, d) = match d.definition with Data cases -> Some (d, cases) | _ -> None in
  let datatypes = lists.filter_map datatype (table.to_list env.rml_env.own.rml_env.type_names) in
  do_list (fun (d, _) -> d.has_equality <- true) datatypes;
  do_list inspect_fields datatypes;
  do_list lose !losers;;
