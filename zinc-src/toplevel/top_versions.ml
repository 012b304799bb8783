(* Versions of a module. A new one is first compiled under the unit name of the old, since that name
   is part of every type: only then can the two be compared. *)

#open "search";;
#open "store";;
#open "units";;

(* By unit name, the secrets of the versions that have come and gone: their values may live on. *)
type t = {session : session; past : (string, secrets.t) table.t};;

let new session = {session = session; past = table.new 0};;

let digest_of session m = (on_demand.interface session m).digest;;

(* [compile] has shown its warnings, or its phrases will. *)
let compile session m =
  warning_log.muting session.warnings (fun () ->
    let _ = on_demand.interface session m in
    let _ = on_demand.implementation session m in ());;

let secrets_of m = match m.stage with Compiled (Some compiled) -> compiled.hidden | _ -> [];;

let all_secrets versions m =
  match table.find_opt versions.past m.name with
    Some earlier -> union (secrets_of m) earlier
  | None -> secrets_of m;;

let can_succeed versions old m =
  match old.progress with
    Done known ->
      known.digest = digest_of versions.session m
      && secrets.agree (all_secrets versions old) (secrets_of m)
  | Waiting | Started -> true;;

(* Makes [m] the module of its unit name and of this place, while [action] decides. Unless that says
   true, the earlier ones return. *)
let tentatively session place m action =
  let named = table.find_opt session.by_name m.name in
  let is_displaced (key, other) = key = place || other.name = m.name in
  let displaced = find_all is_displaced (table.to_list session.by_place) in
  let undo () =
    do_list (fun (key, old) -> table.set session.by_place key old) displaced;
    match named with
      Some old ->
        table.set session.by_name m.name old;
        if not mem_assoc place displaced then table.remove session.by_place place
    | None -> () in
  table.set session.by_name m.name m;
  do_list (fun key -> table.set session.by_place key m) (place :: map fst displaced);
  (try action () with failure -> undo (); raise failure) || (undo (); false);;

(* [rename] gives the unit name for a version that cannot succeed [previous]. *)
let install versions place previous found rename use =
  let session = versions.session in
  let under name action =
    let m = unit_lookup.new_module session name true found in
    tentatively session place m (fun () -> compile session m; action m) in
  let succeeds old =
    under old.name (fun m ->
      can_succeed versions old m && begin
        table.set versions.past old.name (union (secrets_of m) (all_secrets versions old));
        use m;
        true
      end) in
  if not (match previous with Some old -> succeeds old | None -> false) then
    let _ = under (rename ()) (fun m -> use m; true) in ();;

(* Objects *)

(* The module of the source that an object was compiled from, if that is beside it. *)
let source_of session stem wanted =
  let path = unit_lookup.path session [] in
  let is_its_text file = host.digest (files.read file) = wanted.made_from in
  source_kind.implementation_suffixes session.settings.kinds
  |> map (fun suffix -> stem ^ suffix)
  |> find_all host.is_file
  |> map (search.of_file path)
  |> lists.find_opt (fun found ->
       [found; provenance.settle path found]
       |> lists.filter_map (fun form -> form.implementation)
       |> exists is_its_text);;

(* An object has its unit name built in, so without its source it can get no other. *)
let of_bare_object versions file found wanted use =
  let session = versions.session in
  let place = unit_lookup.place_key session found in
  match table.find_opt session.by_place place with
    Some ({stage = Compiled (Some compiled)} as m)
    when compiled.made_from = wanted.made_from && search.interface_source m.found <> None -> use m
  | _ ->
      let name = (if found.in_library then "std/" else "") ^ found.module_name in
      let previous = table.find_opt session.by_name name in
      let rename () = match previous with None -> name | Some _ -> refusal.other_version file in
      install versions place previous found rename (fun m ->
        unit_cache.check_object (digest_of session) session m file wanted;
        use m);;

let of_object versions file use =
  let session = versions.session in
  let wanted =
    store.decode_implementation session.settings.compiler file (units.read session file) in
  let stem = if host.has_suffix file ".zo" then filename.chop_suffix file ".zo" else file in
  match source_of session stem wanted with
    Some found ->
      let place = unit_lookup.place_key session found in
      install versions place (table.find_opt session.by_place place) found
        (fun () -> unit_lookup.fresh_name session found) use
  | None ->
      let found = search.without_source (unit_lookup.path session []) stem in
      of_bare_object versions file found wanted use;;

(* Phrases *)

exception Unsuitable;;

(* Beside an interface, the phrases make a module apart from the one that compiled code knows. *)
let of_phrases versions named is_suitable use =
  let session = versions.session and is_apart = named.interface <> None and has_begun = ref false in
  let found =
    {module_name = named.module_name; folder = named.folder; in_library = named.in_library;
     interface = None; implementation = named.implementation; rivals = []} in
  let place = (if is_apart then "phrases of " else "") ^ unit_lookup.place_key session found in
  let rename () =
    (if is_apart then unit_lookup.numbered_name else unit_lookup.fresh_name) session found in
  try
    install versions place (table.find_opt session.by_place place) found rename (fun m ->
      if not is_suitable m then raise Unsuitable;
      has_begun := true;
      use m);
    true
  with Unsuitable | diagnostic.Error _ when not !has_begun -> top_units.recover session; false;;
