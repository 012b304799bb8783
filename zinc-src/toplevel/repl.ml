(* Read, evaluate, print. *)

#open "top_phrase";;

(* Says whether there may be more to read. *)
let step top on_terminal reader =
  (* The phrase before may have turned this off. *)
  if on_terminal then sys.catch_break true;
  try
    reporting top (fun () ->
      try
        match phrase_reader.next reader with
          Some text -> run_source top text; true
        | None -> false
      with live_code.Raised sys.Break -> print_newline (); true)
  with Stopped | sys.Break | live_code.Raised sys.Break -> true;;

let run session optimizing compiler banner files =
  let sources = lists.map_in_order (top_units.phrases session) files
  and on_terminal = terminal.is_present () in
  top_units.keep_apart session;
  let top = top_phrase.new session optimizing in
  top_services.install top compiler;
  let read_all reader = while step top on_terminal reader do () done in
  if on_terminal then top.on_interrupt <- terminal.drop_paste;
  if on_terminal then (print_endline banner; flush std_out);
  do_list (fun file -> read_all (phrase_reader.of_source file)) sources;
  read_all
    (if on_terminal then terminal.reader (fun () -> top_names.all top)
     else phrase_reader.of_channel "<stdin>" std_in);;
