let start_session kinds library separately =
  units.start
    {units.includes = []; units.library_folder = library; units.werror = false;
     units.optimize = true; units.separately = separately; units.compiler = identity.compiler;
     units.kinds = kinds};;

let zinc_session = start_session [source_kind.ml; source_kind.mli];;

(* Laying a message out reads the source again, so that is tried too. *)
let lay_out message = if diagnostic.to_string message = "" then failwith "an empty message";;

let outcome_of action =
  try action (); Accepted with diagnostic.Error message -> lay_out message; Refused;;

(* Some file systems wait for the disk when a file is emptied and written again. *)
let save file bytes =
  if host.is_file file then sys.remove file;
  let channel = open_out_bin file in
  output_string channel bytes;
  close_out channel;;

let text_trial read names =
  let samples =
    names |> map (fun name -> (name, files.read name)) |> find_all (fun (_, text) -> text <> "")
    |> vect_of_list in
  let texts = map_vect snd samples in
  fun () ->
    let (name, text) = mutation.one_of samples in
    let damaged = mutation.of_text texts text in
    save "case" damaged;
    outcome_of (fun () -> read name (source.of_string "case" damaged));;

let sources library =
  let session = zinc_session library false in
  let exported m = (on_demand.interface session m).store.exported in
  let in_library name =
    match unit_lookup.in_library session name with Some m -> Some (exported m) | None -> None in
  let job =
    {pipeline.context =
       {infer.unit_name = "case"; infer.find_module = (fun name _ -> in_library ("std/" ^ name));
        infer.find_unit =
          (fun name ->
            match in_library name with Some s -> s | None -> refusal.unknown_module name "case");
        infer.module_names = (fun () -> ["list"; "string"]); infer.add_directory = (fun _ -> ());
        infer.warn = lay_out; infer.amend = (fun _ phrase -> phrase)};
     pipeline.consulted = (fun () -> []); pipeline.optimizing = true;
     pipeline.profiled = false; pipeline.watch = (fun _ -> ())} in
  let show = infer.show_signature job.pipeline.context in
  text_trial (fun name text ->
    if host.has_suffix name ".mli" then (let _ = show (pipeline.interface job text) in ()) else
    let (program, own) = pipeline.front_end job None text in
    let _ = show own in
    let _ = pipeline.back_end job (summary.scope "case" (fun _ -> None)) own program in ());;

let lexers _ =
  let targets = vect_of_list lexer_targets.all in
  text_trial (fun _ text ->
    let _ = lexgen.generate (mutation.one_of targets) lay_out text "case.out" in ());;

let grammars _ =
  let targets = vect_of_list parser_targets.all in
  text_trial (fun _ text ->
    let target = mutation.one_of targets in
    let grammar = parsegen.read lay_out target text in
    let analysis = parsegen.analyse lay_out grammar in
    let _ =
      [parsegen.interface target grammar "case"; parser_listing.text analysis;
       parsegen.implementation target grammar analysis "case"; parser_graph.draw analysis] in ());;

let holds text part =
  let last = string_length text - string_length part in
  let rec from i = i <= last && (sub_string text i (string_length part) = part || from (i + 1)) in
  from 0;;

(* The damaged module is case.rml, beside copies of the files that the samples import. *)
let rules library names =
  let copy name = save (filename.basename name) (files.read name) in
  let modes = [|rml_tracing.Plain; rml_tracing.Plain; rml_tracing.Why; rml_tracing.Derivation 3|] in
  let attempt name action =
    let is_rml1 = (holds name "/rml1/" || holds name "/thesis/") <> (random.int 16 = 0) in
    let rml = rml_modules.new (if is_rml1 then rml_ast.Rml1 else rml_ast.Rml2) in
    let session = start_session (source_table.kinds rml) library false in
    rml_modules.join rml session;
    rml_modules.trace rml (mutation.one_of modes);
    warning_log.muting session.units.warnings (fun () -> let _ = action rml "case.rml" in ()) in
  do_list copy names;
  let trial name text =
    save "case.rml" (files.read "case");
    let is_main = holds (source.text text) "Main" in
    let image rml file =
      let (plain, mutual) = rml_program.objects rml file in link.with_mutual plain mutual in
    attempt name (if is_main then image else rml_program.check) in
  text_trial trial names;;

let compiled_files library names =
  let build () =
    let session = zinc_session library true in
    unit_lookup.of_file session "main.ml" |> link_order.of_main session |> link.program in
  let right = build () in
  let samples = vect_of_list (map (fun name -> (name, files.read name)) names) in
  let contents = map_vect snd samples in
  fun () ->
    let (name, sound) = mutation.one_of samples in
    let damaged =
      if random.int 20 = 0 then mutation.one_of contents else mutation.of_bytes contents sound in
    let has_source = host.is_file (sub_string name 0 (string_length name - 2) ^ "ml") in
    save name damaged;
    let outcome =
      try
        if build () <> right then failwith "a different program";
        if damaged <> sound && not has_source then failwith "the damage went unnoticed";
        Accepted
      with diagnostic.Error message ->
        let words = diagnostic.to_string message in
        if has_source || not (holds words name) then failwith words;
        Refused in
    save name sound;
    outcome;;
