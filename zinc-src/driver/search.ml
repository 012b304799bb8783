(* Which files make up a module. *)

let implementation_suffixes path = if path.with_lexers then [".ml"; ".mll"] else [".ml"];;

let rec first_of choose = function
    [] -> None
  | item :: rest -> (match choose item with None -> first_of choose rest | answer -> answer);;

let file_in folder name suffix =
  let file = host.inside folder (name ^ suffix) in
  if host.is_file file then Some file else None;;

let is_library path folder =
  folder = path.library || host.canonical folder = host.canonical path.library;;

let implementation_in path folder name =
  first_of (file_in folder name) (implementation_suffixes path);;

(* An implementation that has an interface beside it belongs to another module of that name. *)
let lone_implementation path name folder =
  if file_in folder name ".mli" = None then implementation_in path folder name else None;;

let rec find_among path name = function
    [] -> None
  | folder :: later ->
      let interface = file_in folder name ".mli" in
      let beside = implementation_in path folder name in
      if interface = None && beside = None && file_in folder name ".zi" = None then
        find_among path name later
      else
        let in_library = is_library path folder in
        let implementation =
          if interface <> None && beside = None && not in_library then
            first_of (lone_implementation path name) later
          else beside in
        Some {module_name = name; folder = folder; in_library = in_library;
              interface = interface; implementation = implementation};;

let find_in_library path name = find_among path name [path.library];;

(* The name in an [#open] may begin with a folder. *)
let find path name =
  let base = filename.basename name and prefix_folder = filename.dirname name in
  let folders =
    if base = name then path.folders else map (fun f -> host.inside f prefix_folder) path.folders in
  match find_among path base folders with
    None -> find_in_library path name
  | answer -> answer;;

let stem suffixes file =
  lists.find_opt (host.has_suffix file) suffixes
  |> (function Some suffix -> Some (filename.chop_suffix file suffix) | None -> None);;

let of_file path file =
  let folder = filename.dirname file and base = filename.basename file in
  let found name interface implementation =
    {module_name = name; folder = folder; in_library = is_library path folder;
     interface = interface; implementation = implementation} in
  match (stem [".mli"] base, stem [".ml"; ".mll"] base) with
    (Some name, _) -> found name (Some file) None
  | (None, Some name) -> found name (file_in folder name ".mli") (Some file)
  | (None, None) -> found base None (Some file);;

let compiled path found suffix =
  (if found.in_library then [found.folder] else found.folder :: path.folders)
  |> first_of (fun folder -> file_in folder found.module_name suffix);;

let module_names path =
  let suffixes = ".mli" :: ".zi" :: implementation_suffixes path in
  let names = table.new 64 in
  path.folders @ [path.library]
  |> flat_map (fun folder -> lists.filter_map (stem suffixes) (host.entries folder))
  |> do_list (fun name -> table.set names name ());
  sort.sort le_string (table.keys names);;
