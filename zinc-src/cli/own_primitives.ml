#open "options";;
#open "toolchain";;

let library = {flag = "-l"; argument = "NAME"; meaning = "link with the C or C++ library libNAME"}
and folder = {flag = "-L"; argument = "DIR"; meaning = "look for libraries in this folder too"};;

let flags = [library; folder];;

let is_foreign file = input_of_file file <> None;;

let are_given line files = files <> [] || options.has line library;;

let request line translated files image lean =
  {inputs =
     translated @ lists.filter_map input_of_file files
     @ map (fun name -> Library name) (options.all line library);
   header_folders = options.all line common_flags.include;
   library_folders = options.all line folder;
   wanted = map offers.symbol (primitive_check.not_built_in image);
   lean = lean};;

(* The runtime has the primitives of [image], and holds [attached]. *)
let on_own_runtime session line translated files image attached =
  let linked = toolchain.link (request line translated files image (is_lean attached)) in
  try
    primitive_check.require session (offers.in_runtime linked.runtime) image;
    do_list (units.count_as_input session) linked.files_read;
    executable.make linked.runtime attached
  with wire.Malformed reason ->
    diagnostic.fail (diagnostic.plain_error ("cannot use what the linker made: " ^ reason));;

let on_installed_runtime session image =
  primitive_check.require session [] image;
  building.self_contained session (ready_made (is_lean image)) image;;

let executable session line files image =
  if are_given line files then on_own_runtime session line [] files image image
  else on_installed_runtime session image;;

(* A missing primitive is reported before the C compiler's long work, where that is possible. *)
let through_c session line files image scheme texts =
  if not are_given line files then primitive_check.require session [] image;
  on_own_runtime session line [Translated (scheme, texts)] files image image;;

let zinc_for session line foreign image =
  match executable.image_of (files.read (host.executable_path ())) with
    Some own -> on_own_runtime session line [] foreign image own
  | None -> diagnostic.fail (diagnostic.plain_error "this zinc is no self-contained executable");;

value run_executable : string -> string vect -> 'a = 2 "run_executable";;

let start bytes command_line =
  try run_executable bytes command_line with sys.Sys_error cause ->
    diagnostic.fail (diagnostic.plain_error ("cannot start the program: " ^ cause));;

let is_main word = word = "-" || source_kind.of_file sources.tool.building.kinds word <> None;;

let rec files_before command line =
  match options.operands line with
    file :: rest when is_foreign file && exists is_main rest ->
      let (files, later) = files_before command (options.resume command line rest) in
      (file :: files, later)
  | _ -> ([], line);;
