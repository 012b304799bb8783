let new rml =
  {session = rml_modules.session rml; rml = rml; sites = table.new 1024; stands_for = table.new 0;
   modules = table.new 16; texts = table.new 16;
   function_count = 0; signatures = table.new 16;
   vocabularies = table.new 4; dialect_in_use = None};;

let new_module name =
  {full_name = name; at_end = None; text = None; defined_by = table.new 16;
   functions = table.new 16; relations = table.new 0};;

let module_named info name = table.find_or_add info.modules name (fun () -> new_module name);;

let at_end info name =
  match table.find_opt info.modules name with
    Some {at_end = Some around} -> around
  | _ -> {home = name; own_items = []; opened = []; environment = None};;

let add_site info site =
  let number = table.length info.sites in
  table.set info.sites number site;
  number;;

let site info number = table.find info.sites number;;

let line_at info text offset =
  let (file, number) = source_map.file_and_line text offset in
  let _ =
    table.find_or_add info.texts file (fun () ->
      if file = source.name text then Some text
      else if not files.is_regular file then None
      else try Some (source.read file) with diagnostic.Error _ -> None) in
  {file = file; number = number};;

let show_line line = line.file ^ ":" ^ string_of_int line.number;;

let marker = {lambda.owner = "debugger/"; lambda.symbol = "stop"};;
