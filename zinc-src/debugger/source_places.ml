#open "debug_info";;
#open "command_text";;

let all_stops info =
  table.to_list info.sites |> find_all (fun (_, site) -> not mem site.role [Entry; Call_site]);;

let distinct info part =
  let found = table.new 16 in
  do_list (fun (_, site) -> table.set found (part site) ()) (all_stops info);
  table.keys found;;

let all_files info = distinct info (fun site -> site.line.file)
and all_functions info = distinct info (fun site -> site.routine.routine_name);;

let ends_with ending text = filename.check_suffix text ending;;

let unqualified name = strings.from name (index_char name '.' + 1);;

let names info =
  map filename.basename (all_files info)
  @ flat_map (fun name -> [name; unqualified name]) (all_functions info);;

(* The candidates that pass the first test that any does. *)
let best candidates missing word suggestions tests =
  let passing test = match find_all test candidates with [] -> None | some -> Some some in
  match lists.find_map passing tests with
    Some found -> found
  | None ->
      diagnostic.error word.at (missing ^ strings.quote word.word)
      |> diagnostic.suggest word.word suggestions
      |> diagnostic.fail;;

let files_named info ({word = name} as word) =
  let files = all_files info and is_same file = host.canonical file = host.canonical name in
  best files "the program has no code in " word (map filename.basename files)
    [prefix = name; is_same; ends_with ("/" ^ name)];;

(* A global function comes before the local ones of its name. *)
let functions_named info ({word = name} as word) =
  best (all_functions info) "the program has no source for a function " word (names info)
    [prefix = name; (fun full -> unqualified full = name); ends_with ("." ^ name)];;

let read info current word =
  match to_number word, split ':' word with
    Some line, _ -> Line ([current], line)
  | None, None -> Function (functions_named info word)
  | None, Some (file, line) ->
      let files = files_named info file in
      match to_number line with
        Some number -> Line (files, number)
      | None -> refuse word "expected the number of a line after the colon";;

let stops info place =
  let all = all_stops info in
  match place with
    Function names ->
      let begins (_, site) = site.is_first && mem site.routine.routine_name names in
      map fst (find_all begins all)
  | Line (files, wanted) ->
      let lines =
        map (fun (number, site) -> (number, site.line)) all @ table.to_list info.stands_for in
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
