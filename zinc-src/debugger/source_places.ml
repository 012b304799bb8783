#open "debug_info";;
#open "command_text";;

let all_stops info = find_all (fun (_, site) -> site.role != Entry && site.role != Call_site) (table.to_list info.sites);;

let distinct info part =
  let found = table.new 16 in
  do_list (fun (_, site) -> table.set found (part site) ()) (all_stops info);
  table.keys found;;

let all_files info = distinct info (fun site -> site.line.file)
and all_functions info = distinct info (fun site -> site.routine.routine_name);;

let ends_with ending text = strings.holds_at text (max 0 (string_length text - string_length ending)) ending;;

let unqualified name =
  let start = index_char name '.' + 1 in sub_string name start (string_length name - start);;

let names info =
  map filename.basename (all_files info) @ flat_map (fun name -> [name; unqualified name]) (all_functions info);;

(* The first of the tests that any candidate passes. *)
let best tests candidates =
  tests |> lists.find_map (fun test -> match find_all test candidates with [] -> None | some -> Some some);;

let files_named info word name =
  let files = all_files info in
  let is_same file = host.canonical file = host.canonical name in
  match best [prefix = name; is_same; ends_with ("/" ^ name)] files with
    Some found -> found
  | None ->
      diagnostic.error word.at ("the program has no code in " ^ wording.quote name)
      |> diagnostic.suggest name (map filename.basename files)
      |> diagnostic.fail;;

(* A global function comes before the local ones of its name. *)
let functions_named info word =
  let name = word.word in
  match best [prefix = name; (fun full -> unqualified full = name); ends_with ("." ^ name)] (all_functions info) with
    Some found -> found
  | None ->
      diagnostic.error word.at ("the program has no source for a function " ^ wording.quote name)
      |> diagnostic.suggest name (names info)
      |> diagnostic.fail;;

let read info current word =
  let text = word.word in
  match to_number word, (try rindex_char text ':' with Not_found -> 0) with
    Some line, _ -> Line ([current], line)
  | None, 0 -> Function (functions_named info word)
  | None, colon ->
      let files = files_named info word (sub_string text 0 colon) in
      match to_number {word = sub_string text (colon + 1) (string_length text - colon - 1); at = word.at} with
        Some line -> Line (files, line)
      | None -> refuse word "expected the number of a line after the colon";;

let stops info place =
  let all = all_stops info in
  match place with
    Function names ->
      let begins (_, site) = site.role == First_stop && mem site.routine.routine_name names in
      map fst (find_all begins all)
  | Line (files, wanted) ->
      let lines = map (fun (number, site) -> (number, site.line)) all @ table.to_list info.stands_for in
      files |> flat_map (fun file ->
        let nearer least (_, line) =
          if line.file = file && line.number >= wanted then min least line.number else least in
        let nearest = {file = file; number = it_list nearer max_int lines} in
        map fst (find_all (fun (_, line) -> line = nearest) lines));;

let print_lines info file first last =
  match table.find_opt info.texts file with
    Some (Some text) ->
      let bytes = source.text text in
      let count = source_map.line_index text (max 0 (string_length bytes - 1)) + 1 in
      for number = first to min last count do
        let (start, stop) = source_map.line_bounds text (number - 1) in
        print_endline (concat [string_of_int number; "\t"; sub_string bytes start (stop - start)])
      done;
      max first (min last count + 1)
  | _ -> first;;
