(* A session that lasts. *)

#open "search";;
#open "store";;
#open "units";;

let keep_apart session = session.apart <- true;;

let recover session =
  session.started |> do_list (fun m -> m.progress <- Waiting);
  session.started <- [];
  session.by_name |> table.iter (fun _ m ->
    match m.stage with Busy -> m.stage <- Unread | _ -> ());;

(* Whether some of what the session has made of a module may no longer be true of its sources. *)
let may_be_stale m =
  match m.stage, m.progress, search.interface_source m.found with
    (Compiled _, _, _) | (_, Done _, None) -> true
  | _, Done compiled, Some file -> compiled.source_digest <> host.digest (files.read file)
  | _ -> false;;

(* An object has its unit name built in, but its source can be compiled again under a new one. *)
let of_object session file =
  let wanted =
    store.decode_implementation session.settings.compiler file (units.read session file) in
  let stem = if host.has_suffix file ".zo" then filename.chop_suffix file ".zo" else file in
  let is_its_source text = host.is_file text && host.digest (files.read text) = wanted.made_from in
  let suffixes = source_kind.implementation_suffixes session.settings.kinds in
  match lists.find_opt is_its_source (map (fun suffix -> stem ^ suffix) suffixes) with
    Some text ->
      let m = unit_lookup.of_file session text in
      if may_be_stale m then unit_lookup.forget session m;
      unit_lookup.of_file session text
  | None ->
      let found = search.without_source (unit_lookup.path session []) stem in
      let m = unit_lookup.of_found session found in
      match on_demand.implementation session m with
        Some compiled when compiled.made_from = wanted.made_from -> m
      | _ -> refusal.other_version file;;

let whole_signature session m =
  let declared = (on_demand.interface session m).exported in
  match m.found.interface, m.found.implementation with
    Some _, Some file ->
      let bytes = units.read session file in
      (match on_demand.implementation session m with
         Some compiled when compiled.made_from = host.digest bytes ->
           let reader = source_kind.implementation_in session.settings.kinds file in
           reader.source_kind.reveal (on_demand.new_job session m) declared
             (source.of_string file bytes)
       | _ -> declared)
  | _ -> declared;;
