(* A session and its modules. *)

let unchanged = {amend_phrase = (fun _ phrase -> phrase); amend_code = (fun code -> code)};;

let start settings =
  {settings = settings; by_name = table.new 64; by_place = table.new 64;
   by_search = table.new 64;
   supplied = table.new 1; files_read = table.new 64; known_files = file_memo.new ();
   started = []; added = []; apart = false; profiled = false;
   before_compiling = (fun _ _ -> ()); instrument = (fun _ -> unchanged);
   warnings = warning_log.new settings.werror};;

let source_kinds session = session.settings.kinds;;

let count_as_input session file = table.set session.files_read file ();;

let read session file =
  match table.find_opt session.supplied file with
    Some text -> text
  | None ->
      let bytes = files.read file in
      count_as_input session file;
      bytes;;

let read_source session m file =
  let bytes = read session file in
  if not (source_kind.is_interface session.settings.kinds file) then
    do_list (count_as_input session) m.found.search.rivals;
  bytes;;

let to_compile session file bytes =
  session.before_compiling file bytes;
  source.of_string file bytes;;

let inputs session = table.keys session.files_read;;

let finish session = warning_log.close session.warnings;;

let unit_name m = m.name and found_at m = m.found;;

let observe m observer = m.observer <- observer;;

let mention m name = table.find_opt m.mentions name;;
