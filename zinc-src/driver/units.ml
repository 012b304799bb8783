(* A session and its modules. *)

let start settings =
  {settings = settings; by_name = table.new 64; by_place = table.new 64;
   files_read = table.new 64; started = []; apart = false;
   warnings = warning_log.new settings.werror};;

let source_kinds session = session.settings.kinds;;

let read session file =
  let bytes = files.read file in
  table.set session.files_read file ();
  bytes;;

let inputs session = table.keys session.files_read;;

let finish session = warning_log.close session.warnings;;

let unit_name m = m.name and found_at m = m.found;;

let observe m observer = m.observer <- observer;;

let mention m name = table.find_opt m.mentions name;;
