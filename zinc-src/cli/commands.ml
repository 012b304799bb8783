(* The commands that compile: each is a description of its command line, and an action. *)

#open "options";;
#open "building";;

let tool = sources.tool;;

(* For the help: "a, b or c", each a suffix after the stem. *)
let rec any_of stem = function
    [] -> ""
  | [last] -> stem ^ last
  | [suffix; last] -> stem ^ suffix ^ " or " ^ stem ^ last
  | suffix :: rest -> stem ^ suffix ^ ", " ^ any_of stem rest;;

let check =
  options.perform
    {name = "zinc check"; usage = "[OPTION...] FILE"; passes_on = false;
     about = "Type-checks a " ^ any_of "" (map (fun kind -> kind.source_kind.suffix) tool.kinds)
             ^ " file and prints its signature. Writes no file.";
     flags = sources.flags}
    (fun line -> print_string (sources.check line (options.operand line "a source file")));;

(* Executables *)

let bytecode_flag =
  {flag = "--bytecode"; argument = ""; meaning = "write a portable image, which needs zincrun"};;

let strip_flag =
  {flag = "--strip"; argument = "";
   meaning = "leave out the names and lines that backtraces show"};;

let executable_flags =
  [common_flags.output; bytecode_flag; strip_flag; common_flags.depfile] @ via_c_flags.flags
  @ own_primitives.flags;;

(* The operands that are C or C++, and the others. One alone is ZINC, whatever its name. *)
let split_operands line =
  let (foreign, others) =
    match options.operands line with
      [_] as only -> ([], only)
    | several -> partition own_primitives.is_foreign several in
  if options.has line bytecode_flag && own_primitives.are_given line foreign then
    complain "`--bytecode` makes a portable image, which cannot hold C or C++";
  if via_c_flags.scheme line <> None && options.has line bytecode_flag then
    complain "`--bytecode` makes a portable image, and `--via-c` machine code: choose one";
  (foreign, others);;

let write_executable session line foreign file linked =
  let program = if options.has line strip_flag then image.strip linked else linked in
  let (bytes, others) =
    if options.has line bytecode_flag then
      (primitive_check.advise session program; (outputs.portable program, []))
    else begin
      units.finish session;
      match via_c_flags.scheme line with
        Some scheme -> via_c_flags.build session line foreign program scheme
      | None -> (own_primitives.executable session line foreign program, [])
    end in
  building.write session line (outputs.executable file bytes :: others);;

let only_source = function
    [main] -> main
  | [] -> complain "expected a source file in ZINC or RML"
  | _ :: extra :: _ ->
      diagnostic.plain_error ("expected only a source file, but `" ^ extra ^ "` follows")
      |> diagnostic.note "modules are found by name; C and C++ are .c, .cpp, .cc, .cxx, .o or .a"
      |> options.wrong;;

let build =
  options.perform
    {name = "zinc build"; usage = "[OPTION...] FILE.ml|FILE.rml [FILE.cpp...] [-o EXE]";
     passes_on = false;
     about = "Compiles a program, with the modules that it uses, into an executable that needs no\n\
              installation. Without -o it is called FILE, in the working folder. Primitives of\n\
              its own come from the .cpp, .cc, .cxx, .c, .o and .a files.";
     flags = executable_flags @ trace_flags.why :: sources.flags}
    (fun line ->
      let (foreign, others) = split_operands line in
      let main = only_source others and program = sources.start line in
      trace_flags.obey line program main rml_tracing.Plain;
      let session = sources.session program and linked = sources.image program main in
      let file =
        match options.optional line common_flags.output with
          Some file -> file
        | None -> (units.found_at (unit_lookup.of_file session main)).search.module_name in
      write_executable session line foreign file linked);;

let refuse_other_languages command =
  do_list (fun file ->
    if source_kind.is_other_language tool.kinds file then
      refusal.whole_programs_only file command);;

let link_objects =
  options.perform
    {name = "zinc link"; usage = "[OPTION...] FILE.zo... [FILE.cpp...] -o EXE"; passes_on = false;
     about = "Links objects, and what they need of the library, into an executable. Modules run\n\
              in the order given, except that each follows those that it uses. The -I folders\n\
              supply objects that are not in the working folder, or are needed and not named.\n\
              C and C++ files are as for `zinc build`.";
     flags = executable_flags @ [common_flags.include; common_flags.library]}
    (fun line ->
      let (foreign, objects) = split_operands line in
      if objects = [] then complain "expected an object file";
      let file = options.required line common_flags.output in
      let session = sources.session (sources.start line) in
      refuse_other_languages "`zinc link`" objects;
      let load file = store.decode_implementation tool.identity file (units.read session file) in
      let included name =
        options.all line common_flags.include
        |> map (fun folder -> host.inside folder name)
        |> lists.find_opt host.is_file in
      let load_given name =
        match included name with
          Some file when not host.is_file name -> load file
        | _ -> load name
      and load_needed name =
        match included (name ^ ".zo") with
          None -> None
        | Some file ->
            let compiled = load file in
            let holds = compiled.store.code.objfile.unit_name in
            if holds <> name then refusal.unusable file (refusal.Other_module holds);
            Some compiled in
      lists.map_in_order load_given objects
      |> link_order.of_objects session load_needed
      |> link.program
      |> write_executable session line foreign file);;

(* Separate compilation *)

(* Where the compiled files of a source go, without their suffix. *)
let stem_for line (found : search.found) =
  let inside folder = host.inside folder found.search.module_name in
  let suffix = if found.search.implementation = None then ".zi" else ".zo" in
  match options.optional line common_flags.output with
    None -> inside found.search.folder
  | Some folder when host.is_folder folder -> inside folder
  | Some _ when list_length (options.operands line) > 1 ->
      complain "with several sources, `-o` must name a folder that exists"
  | Some file when host.has_suffix file suffix -> filename.chop_suffix file suffix
  | Some file ->
      complain ("`-o " ^ file ^ "` is neither a folder nor the name of a " ^ suffix ^ " file");;

let holds output =
  try files.read output.outputs.file = output.outputs.bytes with diagnostic.Error _ -> false;;

let compile_module session line m =
  let found = units.found_at m in
  let stem = stem_for line found in
  let output suffix bytes = outputs.data (stem ^ suffix) bytes in
  let interface =
    output ".zi" (store.encode_interface tool.identity (on_demand.interface session m)) in
  if found.search.implementation = None then [interface] else
  match on_demand.implementation session m with
    None -> [interface]
  | Some compiled ->
      (* The .zi file of a .mli is another rule's target: a new time would rebuild its users. *)
      let has_own_rule = search.interface_source found <> found.search.implementation in
      output ".zo" (store.encode_implementation tool.identity compiled)
      :: (if has_own_rule && holds interface then [] else [interface]);;

let compile =
  options.perform
    {name = "zinc compile"; usage = "[OPTION...] FILE..."; passes_on = false;
     about = "Compiles " ^ any_of "NAME" (source_kind.interface_suffixes tool.kinds)
             ^ " to NAME.zi, and " ^ any_of "NAME" (source_kind.implementation_suffixes tool.kinds)
             ^ " to NAME.zo and NAME.zi. They\n\
                go beside the source, unless -o names a file or a folder.";
     flags = [common_flags.output; common_flags.depfile] @ common_flags.for_sources}
    (fun line ->
      let named = options.operands line in
      if named = [] then complain "expected a source file";
      refuse_other_languages "`zinc compile`" named;
      let session = sources.session (sources.start_separately line) in
      (* A module is compiled once, with its interface, even if both halves are given. *)
      let given = table.new 16 in
      let (interfaces, implementations) = partition (source_kind.is_interface tool.kinds) named in
      implementations @ interfaces |> do_list (fun file ->
        let m = unit_lookup.of_file session file in table.set given (units.unit_name m) m);
      table.to_list given
      |> lists.map_in_order (fun (_, m) -> compile_module session line m)
      |> lists.flatten
      |> building.write session line);;
