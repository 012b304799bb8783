(* Finding the files of RML modules, and the ZINC files that implement them. *)

#open "rml_ast";;

let suffix = ".rml";;

let is_rml file = host.has_suffix file suffix;;

let search_path files = unit_lookup.path files.session [];;

let named_by_with files user name at =
  let folders = (units.found_at user).search.folder :: (search_path files).search.folders in
  match lists.find_opt host.is_file (map (fun folder -> host.inside folder name) folders) with
    Some file when is_rml file -> file
  | Some file -> rml_refusal.not_rml file at
  | None ->
      let inner = filename.dirname name in
      folders
      |> flat_map (fun folder -> host.entries (host.inside folder inner))
      |> find_all is_rml |> map (host.inside inner)
      |> rml_refusal.no_such_file name at;;

(* The interface of a file that has nothing after it. Whatever is wrong with the file is reported
   when it is compiled. *)
let lone_interface files file =
  try
    let text = source.of_string file (units.read files.session file) in
    match rml_parser.file files.dialect (fun _ -> ()) text with
      {interface = interface; body = []} -> Some interface
    | _ -> None
  with diagnostic.Error _ -> None;;

let leaves_something_to_define files file =
  match lone_interface files file with
    Some {specified = specified} ->
      exists (function Abstract _ | Specification _ -> true | _ -> false) specified
  | None -> false;;

let stem file = filename.chop_suffix (filename.basename file) suffix;;

let has_file folder name suffix = host.is_file (host.inside folder (name ^ suffix));;

(* As for a .mli file, it may lie alone in a later folder. *)
let zinc_file_for files file =
  let path = search_path files and name = stem file in
  let is_unclaimed folder = not exists (has_file folder name) [suffix; ".mli"] in
  filename.dirname file :: find_all is_unclaimed path.search.folders
  |> lists.find_map (fun folder -> search.implementation_in path folder name);;

let implementation_of files file =
  match zinc_file_for files file with
    Some zinc when leaves_something_to_define files file ->
      let path = search_path files in
      let chosen = provenance.settle path (search.of_file path zinc) in
      do_list (units.count_as_input files.session) (zinc :: chosen.search.rivals);
      chosen.search.implementation
  | _ -> None;;

let implemented_by files zinc =
  let found = search.of_file (search_path files) zinc in
  let file = search.place found ^ suffix in
  if found.search.implementation != None && host.is_file file
     && implementation_of files file != None
  then Some file
  else None;;

let hides_zinc files file =
  not exists (has_file (filename.dirname file) (stem file)) [".ml"; ".mli"; ".mll"; ".zi"]
  || lone_interface files file != None;;
