#open "debug_info";;

let signature_of around = signature.make around.home (rev around.own_items);;

let modules info =
  table.to_list info.session.units.by_name
  |> lists.filter_map (fun (name, _) ->
       if unit_lookup.is_standard name then None else Some (type_env.module_name name, name));;

(* The same for RML's, by the names that they declare. *)
let rml_names info =
  modules info |> lists.filter_map (fun (_, unit) ->
    match rml_modules.find info.rml unit with
      Some m -> Some (m.rml_modules.interface.rml_types.declared_name, unit)
    | None -> None);;

let whole_module info name =
  table.find_or_add info.signatures name (fun () ->
    match table.find_opt info.modules name, unit_lookup.known info.session name with
      Some {at_end = Some around}, _ -> signature_of around
    | _, Some m -> (on_demand.interface info.session m).store.exported
    | _, None -> refusal.no_library info.session.units.settings.units.library_folder);;

let world info =
  let module_named name _ =
    match lists.assoc_opt name (modules info @ rml_names info) with
      Some unit_name -> Some (whole_module info unit_name)
    | None when unit_lookup.in_library info.session ("std/" ^ name) == None -> None
    | None -> Some (whole_module info ("std/" ^ name)) in
  {type_env.module_named = module_named; type_env.unit_named = whole_module info;
   type_env.known_modules = (fun () -> map fst (modules info)); type_env.add_folder = (fun _ -> ());
   type_env.report_warning = diagnostic.report};;

(* RML has no [#open]: its constructors would all have to be qualified. *)
let new_environment info unit_name around =
  let env = type_env.of_implementation (world info) unit_name None in
  let opened =
    if around.opened != [] then around.opened
    else map (fun (_, name) -> whole_module info name) (rml_names info) @ type_env.opened env in
  let later = if table.mem info.modules around.home then [whole_module info around.home] else [] in
  type_env.set_opened env (signature_of around :: opened @ later);
  env;;

let environment info around =
  match around.environment with
    Some env -> env
  | None ->
      let env = new_environment info "debugger/top" around in
      around.environment <- Some env;
      env;;

(* Only the parser knows them, so the module is read again. *)
let words info around =
  table.find_or_add info.vocabularies around.home (fun () ->
    let known = vocabulary.new () in
    (match table.find_opt info.modules around.home with
       Some {text = Some text} ->
         let copy = source.of_string "" (source.text text) in
         let reader = parser.with_vocabulary known (fun _ -> ()) copy in
         while parser.next_phrase reader != None do () done
     | _ -> ());
    known);;

let variables scope =
  let seen = table.new 16 and found = ref [] in
  let rec outwards count block =
    if count = 0 then block else outwards (count - 1) (obj.obj_field block 0) in
  scope |> lists.do_indexed (fun count ->
    lists.do_indexed (fun i local ->
      let read variables = obj.obj_field (outwards count variables) (i + 1) in
      if not table.mem seen local.name then found := {local = local; read = read} :: !found;
      table.set seen local.name ()));
  !found;;
