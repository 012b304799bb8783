#open "options";;
#open "toolchain";;

let library = {flag = "-l"; argument = "NAME"; meaning = "link with the C or C++ library libNAME"}
and folder = {flag = "-L"; argument = "DIR"; meaning = "look for libraries in this folder too"};;

let flags = [library; folder];;

let is_foreign file = input_of_file file <> None;;

let are_given line files = files <> [] || options.has line library;;

let request line translated files image =
  {inputs =
     translated @ lists.filter_map input_of_file files
     @ map (fun name -> Library name) (options.all line library);
   header_folders = options.all line common_flags.include;
   library_folders = options.all line folder;
   wanted = map offers.symbol (primitive_check.not_built_in image);
   lean = is_lean image};;

let on_own_runtime session line translated files image =
  let linked = toolchain.link (request line translated files image) in
  try
    primitive_check.require session (offers.in_runtime linked.runtime) image;
    do_list (units.count_as_input session) linked.files_read;
    executable.make linked.runtime image
  with wire.Malformed reason ->
    diagnostic.fail (diagnostic.plain_error ("cannot use what the linker made: " ^ reason));;

let on_installed_runtime session image =
  primitive_check.require session [] image;
  building.self_contained session (ready_made (is_lean image)) image;;

let executable session line files image =
  if are_given line files then on_own_runtime session line [] files image
  else on_installed_runtime session image;;

(* A missing primitive is reported before the C compiler's long work, where that is possible. *)
let through_c session line files image scheme texts =
  if not are_given line files then primitive_check.require session [] image;
  on_own_runtime session line [Translated (scheme, texts)] files image;;
