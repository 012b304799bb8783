(* The modules that the toplevel can name. *)

(* A module made of phrases. Its signature is made again only when it has grown. *)
type typed_in = {env : type_env.t; mutable snapshot : (namespace.item list * signature.t) option};;

type meaning = Typed_in of typed_in | On_disk of units.t;;

type t =
  {session : units.session;
   versions : top_versions.t;
   mutable made : int;                          (* how many unit names it has made up *)
   by_unit : (string, typed_in) table.t;
   by_name : (string, meaning) table.t;         (* these hide what a search would find *)
   mutable revealing : bool;
   revealed : (string, signature.t) table.t};;

let new session =
  {session = session; versions = top_versions.new session; made = 0; by_unit = table.new 4;
   by_name = table.new 4; revealing = false; revealed = table.new 0};;

(* Files. Folders are kept absolute, because a module may be read in part before a [cd]. *)

let add_folder {session = session} folder =
  session.units.added <- host.canonical folder :: session.units.added;;

let folders modules = (unit_lookup.path modules.session []).search.folders;;

let working_folder () = [host.canonical "."];;

let find_file modules suffix name =
  let names = if host.has_suffix name suffix then [name] else [name ^ suffix; name] in
  let places folder = map (host.inside folder) names in
  match lists.find_opt host.is_file (flat_map places ("." :: folders modules)) with
    Some file -> file
  | None -> hd names;;

(* Signatures *)

let signature_of_phrases m =
  let items = (type_env.own m.env).namespace.items in
  match m.snapshot with
    Some (seen, made) when seen == items -> made
  | _ ->
      let made = signature.make (type_env.unit_name m.env) (rev items) in
      m.snapshot <- Some (items, made);
      made;;

let signature_of modules = function
    Typed_in m -> signature_of_phrases m
  | On_disk m when modules.revealing ->
      table.find_or_add modules.revealed (units.unit_name m) (fun () ->
        top_units.whole_signature modules.session m)
  | On_disk m -> (on_demand.interface modules.session m).store.exported;;

let on_disk = function Some m -> Some (On_disk m) | None -> None;;

let of_unit modules name =
  match table.find_opt modules.by_unit name with
    Some m -> Some (Typed_in m)
  | None -> on_disk (unit_lookup.known modules.session name);;

let of_name modules name =
  match table.find_opt modules.by_name name with
    None when name = "toplevel" -> of_unit modules "std/toplevel"
  | None -> on_disk (unit_lookup.named modules.session (working_folder ()) name)
  | known -> known;;

let contents modules name =
  if name = predefined.unit_name then Some (signature.contents signature.builtin) else
  match of_unit modules name with
    Some (Typed_in m) -> Some (type_env.own m.env)
  | Some m -> Some (signature.contents (signature_of modules m))
  | None -> None;;

let module_names modules =
  table.keys modules.by_name
  @ search.module_names (unit_lookup.path modules.session (working_folder ()));;

let catalogue modules =
  module_names modules |> map (fun name ->
    match table.find_opt modules.by_name name with
      Some m -> (name, Some (signature.contents (signature_of modules m)))
    | None -> (name, contents modules ("std/" ^ name)));;

(* Environments *)

let nowhere () = {location.source = source.of_string "" ""; location.start = 0; location.stop = 0};;

let world modules own_name =
  let module_named name _ =
    match if name = own_name then of_unit modules ("std/" ^ name) else of_name modules name with
      Some m -> Some (signature_of modules m)
    | None -> None
  and unit_named name =
    match of_unit modules name with
      Some m -> signature_of modules m
    | None when unit_lookup.is_standard name ->
        refusal.no_library modules.session.units.settings.units.library_folder
    | None ->
        match on_disk (unit_lookup.named modules.session (working_folder ()) name) with
          Some m -> signature_of modules m
        | None -> refusal.unknown_module name own_name in
  {type_env.module_named = module_named; type_env.unit_named = unit_named;
   type_env.known_modules = (fun () -> module_names modules);
   type_env.add_folder = add_folder modules; type_env.report_warning = diagnostic.report};;

let environment_of_unit modules unit_name =
  let name = type_env.module_name unit_name in
  let env = type_env.of_implementation (world modules name) unit_name None in
  let _ = type_env.open_module env "toplevel" (nowhere ()) in
  table.set modules.by_unit unit_name {env = env; snapshot = None};
  env;;

let environment modules name =
  modules.made <- modules.made + 1;
  environment_of_unit modules ("session" ^ string_of_int (modules.made - 1) ^ "/" ^ name);;

let refresh modules wanted =
  modules.by_unit |> table.iter (fun _ m -> type_env.refresh_modules m.env (nowhere ()) wanted);;

let bind modules name meaning =
  table.set modules.by_name name meaning;
  refresh modules (prefix = name);;

let publish modules env =
  let name = type_env.unit_name env in
  bind modules (type_env.module_name name) (Typed_in (table.find modules.by_unit name));;

let reveal modules wanted =
  modules.revealing <- wanted;
  refresh modules (fun _ -> true);;

(* Loading *)

let load_object modules file run =
  top_versions.of_object modules.versions (host.canonical file) (fun m ->
    run m;
    table.remove modules.by_unit (units.unit_name m);
    table.remove modules.revealed (units.unit_name m);
    bind modules (units.found_at m).search.module_name (On_disk m));;

(* Whether a source means the same as phrases and as the module [m]. It may not if it names a module
   that only phrases see, or calls the toplevel, which can add definitions to it. *)
let reads_alike modules m =
  let of_phrases = world modules (units.found_at m).search.module_name in
  let is_the_same (name, at) =
    match of_phrases.type_env.module_named (type_env.module_name name) at with
      Some s -> signature.unit_name s = name && name <> "std/toplevel"
    | None -> false in
  not modules.revealing && for_all is_the_same (table.to_list m.units.mentions);;

(* The phrases take the unit name of [m], which has been compiled from the same text. *)
let stand_for modules m file live run =
  let name = units.unit_name m in
  let earlier = table.find_opt modules.by_unit name in
  let env = environment_of_unit modules name in
  let define () =
    run env;
    let (exports, offered) = module_exports.everything env in
    if signature.digest offered <> (on_demand.interface modules.session m).store.digest then
      diagnostic.plain_error (file ^ " defines other things as phrases than as a module")
      |> diagnostic.help "use `include`, or `compile` and `load_object`"
      |> diagnostic.fail;
    exports |> lists.filter_map (function
        (public, {types.implementation = types.Stored own}) ->
          Some (lower_context.global public, lower_context.global own)
      | _ -> None) in
  (try live_code.define_module live name define with failure ->
     (match earlier with
        Some old -> table.set modules.by_unit name old
      | None -> table.remove modules.by_unit name);
     raise failure);
  publish modules env;;

let load modules live file run =
  let placed = host.inside (host.canonical (filename.dirname file)) (filename.basename file) in
  let path = unit_lookup.path modules.session [] in
  let found = search.of_file path placed in
  (* A grammar's module hides some of what its phrases define. *)
  let is_whole () =
    let settled = provenance.settle path found in
    settled.search.interface = settled.search.implementation in
  let may_be_module =
    files.is_regular file && found.search.implementation <> None && not found.search.in_library
    && not (is_whole ()) in
  if not (may_be_module
          && top_versions.of_phrases modules.versions found (reads_alike modules) (fun m ->
               stand_for modules m file live run)) then begin
    let env = environment modules found.search.module_name in
    run env;
    publish modules env
  end;;
