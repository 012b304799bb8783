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

let phrases session file = provenance.phrases (unit_lookup.path session []) diagnostic.report file;;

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
