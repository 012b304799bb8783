(* Stops go in while the types and scopes are known, and frames once evaluation order and tail
   position are plain to see:

     typed --ml_stops-->  typed --lower-----+
                                            +--> lambda --frame_code, dispatchers--> lambda
     RML ---rml_stops-->  RML ---rml_lower--+ *)

#open "debug_info";;
#open "typed";;

(* Another name for a function of the user's is left as it is, so that the two stay equal. *)
let own_globals = function
    Evaluate _ -> []
  | Define_rec (_, globals) -> globals
  | Define ([{definition = {form = Global {types.implementation = types.Stored path}}}], _)
    when not unit_lookup.is_standard path.types.owner -> []
  | Define (_, globals) -> globals;;

let note_function info m env (_, path) =
  let defined = table.find (type_env.own env).namespace.values path.types.base in
  if type_layout.split_arrow env defined.types.scheme != None then begin
    table.set m.functions (lower_context.global path).lambda.symbol info.function_count;
    info.function_count <- info.function_count + 1
  end;;

let text_of checked =
  let first =
    match checked with
      Evaluate e -> e
    | Define (bindings, _) -> (hd bindings).definition
    | Define_rec (group, _) -> snd (hd group) in
  first.at.location.source;;

(* A specification that implements an RML interface is known by its text being in no file. *)
let generated_test info unit =
  let is_specification file =
    match source_kind.of_file (units.source_kinds info.session) file with
      Some kind -> kind.source_kind.generator != None
    | None -> false in
  match (units.found_at unit).search.implementation with
    Some file when is_specification file -> (fun _ -> true)
  | Some file when rml_files.is_rml file -> (fun text -> not files.exists (source.name text))
  | _ -> (fun _ -> false);;

let for_module info unit =
  let m = module_named info (units.unit_name unit) and latest = ref None in
  let amend_phrase env checked =
    latest := Some env;
    m.text <- Some (text_of checked);
    do_list (note_function info m env) (own_globals checked);
    ml_stops.phrase info m (generated_test info unit) env checked
  and amend_code code =
    (match !latest with
       Some env ->
         m.at_end <-
           Some {home = m.full_name; own_items = (type_env.own env).namespace.items;
                 opened = type_env.opened env; environment = None}
     | None -> ());
    code |> frame_code.program info |> frame_code.with_progress m |> dispatchers.program m in
  {units.amend_phrase = amend_phrase; units.amend_code = amend_code};;

let install rml =
  let info = debug_info.new rml in
  info.session.units.instrument <-
    (fun unit ->
      if (units.found_at unit).search.in_library then units.unchanged else for_module info unit);
  rml_modules.instrument rml (rml_stops.implementation info);
  info;;

let lone_phrase info env checked =
  ml_stops.phrase info (new_module (type_env.unit_name env)) (fun _ -> false) env checked
  |> top_phrase.lowered env
  |> frame_code.program info;;
