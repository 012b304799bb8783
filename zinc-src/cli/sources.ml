(* What depends on the language of the source that a command is given. *)

type t == rml_modules.t;;

let tool_with rml =
  {building.identity = identity.compiler; building.kinds = source_table.kinds rml};;

let tool = tool_with (rml_modules.new rml_ast.Rml2);;

let rml1_flag =
  {options.flag = "--rml1"; options.argument = "";
   options.meaning = "read .rml files as RML 1, the dialect of Pettersson's thesis"};;

let flags = common_flags.for_sources @ [rml1_flag];;

let start_by make_session line =
  let rml = rml_modules.new (if options.has line rml1_flag then rml_ast.Rml1 else rml_ast.Rml2) in
  let session = make_session (tool_with rml) line in
  engine_choice.watch session;
  rml_modules.join rml session;
  rml;;

let start = start_by (fun tool -> building.start tool false)
and start_separately = start_by (fun tool -> building.start tool true)
and start_unoptimized = start_by building.start_unoptimized;;

let rml_modules rml = rml;;

let session = rml_modules.session and trace = rml_modules.trace and is_rml = rml_files.is_rml;;

let root rml file =
  if is_rml file then rml_modules.root rml file else unit_lookup.of_file (session rml) file;;

let objects rml file =
  if is_rml file then rml_program.objects rml file else (building.objects (session rml) file, []);;

let image rml file = let (plain, mutual) = objects rml file in link.with_mutual plain mutual;;

let is_sound_alone line file =
  let trial = session (start_unoptimized line) in
  warning_log.muting trial.units.warnings (fun () ->
    try let _ = building.check trial file in true with diagnostic.Error _ -> false);;

(* A .ml file that needs the types of the RML interface beside it is checked as part of that. *)
let check line file =
  let rml = start_unoptimized line in
  if is_rml file then rml_program.check rml file else
  match rml_files.implemented_by (rml_modules.files rml) file with
    Some interface when not is_sound_alone line file -> rml_program.check rml interface
  | _ -> building.check (session rml) file;;
