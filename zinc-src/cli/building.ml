(* The flags and steps that zincc and zinc share. *)

#open "options";;

let output_flag = {flag = "-o"; argument = "FILE"; meaning = "where to write the result"}
and depfile_flag =
  {flag = "--depfile"; argument = "FILE"; meaning = "list the files read, for Make or Ninja"}
and library_flag =
  {flag = "--library"; argument = "DIR"; meaning = "use this library, not the installed one"}
and include_flag = {flag = "-I"; argument = "DIR"; meaning = "look for modules in this folder too"}
and werror_flag = {flag = "--werror"; argument = ""; meaning = "treat warnings as errors"};;

let source_flags = [include_flag; werror_flag; library_flag];;

(* From the executable's own place, so that the whole tree can be moved. *)
let installed_library () =
  filename.concat (filename.dirname (filename.dirname (host.executable_path ()))) "lib/zinc";;

let start tool separately line =
  units.start
    {units.includes = options.all line include_flag;
     units.library_folder =
       (match options.optional line library_flag with
          Some folder -> folder
        | None -> installed_library ());
     units.werror = options.has line werror_flag;
     units.separately = separately;
     units.compiler = tool.identity;
     units.translate = tool.translator};;

let image session file =
  if filename.check_suffix file ".mli" then refusal.not_a_program file;
  units.of_file session file |> link_order.of_main session |> link.program;;

let check session file =
  let m = units.of_file session file in
  let compiled = units.interface session m in
  if (units.found_at m).search.implementation <> None then
    (let _ = units.implementation session m in ());
  units.finish session;
  print_string (units.show_signature session m compiled.store.exported);;
