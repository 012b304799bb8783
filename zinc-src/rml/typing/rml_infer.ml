(* The check of a module: its interface, its body, and the one against the other. Each is a list of
   declarations, which RML 1 takes one at a time. RML 2 takes all the imports, then all the types,
   then all the values. *)

#open "rml_ast";;
#open "rml_types";;

let declarations context env values all =
  let import =
    function With (file, at) -> rml_env.import env at (context.import file at) | _ -> () in
  let together some =
    do_list import some;
    rml_infer_data.declare env some;
    values some in
  match context.dialect with
    Rml2 -> together all
  | Rml1 -> lists.flatten (lists.map_in_order (fun one -> together [one]) all);;

let own_types env = map snd (table.to_list env.rml_env.own.rml_env.type_names);;

(* ---- The interface ---- *)

let specify env = function
    Specification (name, ty, _) ->
      let path = rml_env.own_path env name.text and scheme = rml_infer_type.scheme env ty in
      rml_env.add_value env name
        (rml_env.Value {rml_env.bound_path = path; rml_env.is_relation = false;
                        rml_env.bound_type = scheme; rml_env.generality = rml_env.Scheme});
      Some {global_path = path; scheme = scheme}
  | _ -> None;;

let check_interface context source =
  let env = rml_env.new context.dialect context.rml_infer.unit_name source
  and name = source.rml_ast.module_name in
  if name.text = rml_env.standard_name env then
    diagnostic.fail
      (diagnostic.error name.name_at (wording.quote name.text ^ " is the standard module's name"));
  let globals = declarations context env (lists.filter_map (specify env)) source.specified in
  let types = own_types env in
  do_list (fun d -> table.set env.rml_env.mentioned d.path ()) types;
  let lacks_equality path = not rml_env.has_equality env path in
  (env,
   {rml_types.unit_name = env.rml_env.unit_name; declared_name = name.text; types = types;
    globals = globals;
    without_equality = find_all lacks_equality (table.keys env.rml_env.mentioned)});;

let interface context source = snd (check_interface context source);;

(* ---- The body ---- *)

(* The interface is checked again, to give the body declarations of its own to complete. The body
   sees its types and constructors, but not its specifications. *)
let implementation context exported file =
  let (env, _) = check_interface context file.interface in
  let declared = table.new 16 and scope = rml_scope.new env in
  do_list (fun d -> table.set declared d.path.base d) (own_types env);
  do_list (fun g -> rml_env.remove_value env g.global_path.base) exported.globals;
  env.rml_env.body <- Some file.body;
  let values =
    match context.dialect with
      Rml1 -> flat_map (rml_infer_value.in_sequence scope)
    | Rml2 -> rml_infer_value.by_dependency scope exported.globals in
  let definitions = declarations context env values file.body in
  rml_conformance.check env exported;
  do_list context.warn (rml_false_constructor.warnings scope);
  let is_private d =
    match table.find_opt declared d.path.base with Some public -> public != d | None -> true in
  {rml_typed.dialect = context.dialect; rml_typed.exported = exported;
   rml_typed.private_types = find_all is_private (own_types env);
   rml_typed.definitions = definitions};;
