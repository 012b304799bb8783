(* Which files make up a module. *)

let file_in path folder name suffix =
  let file = name ^ suffix in
  if file_memo.is_file path.memo folder file then Some (host.inside folder file) else None;;

let is_library path folder =
  folder = path.library
  || file_memo.canonical path.memo folder = file_memo.canonical path.memo path.library;;

let implementation_in path folder name =
  lists.find_map (file_in path folder name)
    (source_kind.implementation_suffixes path.source_kinds);;

(* The interface that goes with this implementation, which may hold its own. *)
let interface_in path folder name = function
    Some file when source_kind.is_whole_module path.source_kinds file -> Some file
  | _ ->
      lists.find_map (file_in path folder name) (source_kind.interface_suffixes path.source_kinds);;

(* An implementation that has an interface of its own belongs to another module of that name. *)
let lone_implementation path name folder =
  let implementation = implementation_in path folder name in
  if interface_in path folder name implementation = None then implementation else None;;

(* A module in another language: any, or only one that comes before the ZINC files. *)
let of_other_language path name is_last_resort folder =
  path.source_kinds |> lists.find_map (fun kind ->
    match kind.source_kind.language with
      source_kind.Zinc -> None
    | source_kind.Other comes_first ->
        match file_in path folder name kind.source_kind.suffix with
          Some file when is_last_resort || comes_first file ->
            Some {module_name = name; folder = folder; in_library = false; interface = Some file;
                  implementation = Some file; rivals = []}
        | _ -> None);;

let rec find_among path name = function
    [] -> None
  | folder :: later ->
      let other = of_other_language path name false folder in
      let beside = implementation_in path folder name in
      let interface = interface_in path folder name beside in
      let written = written_elsewhere path name (folder :: later) beside in
      if other <> None then other
      else if written <> None then written
      else if interface = None && beside = None && file_in path folder name ".zi" = None then
        find_among path name later
      else
        let in_library = is_library path folder in
        let implementation =
          if interface <> None && beside = None && not in_library then
            lists.find_map (lone_implementation path name) later
          else beside in
        Some {module_name = name; folder = folder; in_library = in_library;
              interface = interface; implementation = implementation; rivals = []}

(* A specification of a whole module, which is all the code in the first of the folders, gives way
   to hand-written code in a later one. A program that was built before its kind was known thus
   keeps its meaning. *)
and written_elsewhere path name folders beside =
  match (match beside with Some file -> source_kind.of_file path.source_kinds file | _ -> None) with
    Some ({source_kind.declares = Some _; source_kind.generator = Some generator} as kind) ->
      let without =
        {folders = path.folders; library = path.library; memo = path.memo;
         source_kinds = exceptq kind path.source_kinds} in
      let is_written file =
        files.is_regular file && not (generator.source_kind.is_generated (files.read file)) in
      (match implementation_in without (hd folders) name, find_among without name folders with
         None, Some ({implementation = Some file} as found) when is_written file -> Some found
       | _ -> None)
  | _ -> None;;

let find_in_library path name = find_among path name [path.library];;

(* The name in an [#open] may begin with a folder. *)
let find path name =
  let base = filename.basename name and prefix_folder = filename.dirname name in
  let folders =
    if base = name then path.folders else map (fun f -> host.inside f prefix_folder) path.folders in
  lists.find_map (fun attempt -> attempt ())
    [(fun () -> find_among path base folders);
     (fun () -> find_in_library path name);
     (fun () -> lists.find_map (of_other_language path base true) folders)];;

let stem suffixes file =
  lists.find_opt (host.has_suffix file) suffixes
  |> (function Some suffix -> Some (filename.chop_suffix file suffix) | None -> None);;

let in_folder_of path file name interface implementation =
  let folder = filename.dirname file in
  {module_name = name; folder = folder; in_library = is_library path folder;
   interface = interface; implementation = implementation; rivals = []};;

let of_file path file =
  let base = filename.basename file and found = in_folder_of path file in
  match source_kind.of_file path.source_kinds base with
    None -> found base None (Some file)
  | Some kind ->
      let name = filename.chop_suffix base kind.source_kind.suffix in
      if source_kind.is_interface path.source_kinds base then found name (Some file) None
      else found name (interface_in path (filename.dirname file) name (Some file)) (Some file);;

let without_source path stem = in_folder_of path stem (filename.basename stem) None None;;

let place found = host.inside found.folder found.module_name;;

let interface_source found =
  if found.interface = None then found.implementation else found.interface;;

let interface_file found =
  match interface_source found with Some file -> file | None -> place found ^ ".zi";;

let compiled path found suffix =
  (if found.in_library then [found.folder] else found.folder :: path.folders)
  |> lists.find_map (fun folder -> file_in path folder found.module_name suffix);;

let module_names path =
  let suffixes = ".zi" :: map (fun kind -> kind.source_kind.suffix) path.source_kinds in
  let names = table.new 64 in
  path.folders @ [path.library]
  |> flat_map (fun folder -> lists.filter_map (stem suffixes) (host.entries folder))
  |> do_list (fun name -> table.set names name ());
  sort.sort le_string (table.keys names);;
