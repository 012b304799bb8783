#open "ast";;

let unheard (_ : diagnostic.t) = ();;

let of_value v =
  match v.primitive with
    Some (arity, name) -> Some {name = name; arity = arity; at = v.value_name.name_at}
  | None -> None;;

let rec gather phrases found =
  match parser.next_phrase phrases with
    None -> rev found
  | Some {phrase_form = Values values} ->
      gather phrases (rev (lists.filter_map of_value values) @ found)
  | Some _ -> gather phrases found;;

let phrases_of session file =
  let kinds = units.source_kinds session
  and text = source.of_string file (units.read session file) in
  match source_kind.of_file kinds file with
    Some {source_kind.generator = Some generator} ->
      parser.of_implementation unheard (generator.source_kind.translate unheard text)
  | _ when source_kind.is_interface kinds file -> parser.of_interface unheard text
  | _ -> parser.of_implementation unheard text;;

let in_files session =
  flat_map (fun file -> try gather (phrases_of session file) [] with diagnostic.Error _ -> []);;

let in_sources session =
  let is_zinc file =
    not (exists (host.has_suffix file) [".zi"; ".zo"]
         || source_kind.is_other_language (units.source_kinds session) file) in
  table.keys session.units.supplied @ find_all is_zinc (units.inputs session) |> in_files session;;

let beside_objects session =
  let kinds = units.source_kinds session in
  let suffixes = source_kind.interface_suffixes kinds @ source_kind.implementation_suffixes kinds in
  units.inputs session
  |> find_all (fun file -> host.has_suffix file ".zo")
  |> flat_map (fun file -> map (fun suffix -> filename.chop_suffix file ".zo" ^ suffix) suffixes)
  |> find_all files.is_regular
  |> in_files session;;
