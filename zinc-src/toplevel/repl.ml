(* Read, evaluate, print. *)

#open "top_phrase";;

(* The names to complete *)

let names_in (space : namespace.t) =
  table.keys space.namespace.values @ table.keys space.namespace.constructors
  @ table.keys space.namespace.labels @ table.keys space.namespace.type_names;;

let completions top () =
  let members (name, contents) =
    let inside = match contents with Some space -> names_in space | None -> [] in
    map (fun member -> concat [name; "."; member]) ("" :: inside) in
  let mentioned =
    type_env.mentioned top.env |> map (fun (name, s) -> (name, Some (signature.contents s))) in
  let modules = try top_modules.catalogue top.modules with diagnostic.Error _ -> [] in
  map fst token.words @ flat_map names_in (type_env.visible_spaces top.env)
  @ flat_map members (mentioned @ modules);;

(* The loop *)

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
    (if on_terminal then terminal.reader (completions top)
     else phrase_reader.of_channel "<stdin>" std_in);;
