(* The driver compiles an RML module when it is first needed, through [declares] and [defines]. A
   [with] asks the driver for the other file's interface, so a cycle is found as one in ZINC is. *)

#open "rml_ast";;

type t =
  {dialect : dialect;
   mutable joined : units.session option;
   modules : (string, module) table.t;
   mutable is_rml_program : bool;
   mutable main_unit : string option;
   mutable tracing : rml_tracing.mode;
   mutable amend : rml_typed.t -> rml_typed.t};;

let new dialect =
  {dialect = dialect; joined = None; modules = table.new 16; is_rml_program = false;
   main_unit = None; tracing = rml_tracing.Plain; amend = (fun checked -> checked)};;

let join rml session = rml.joined <- Some session;;

let trace rml mode = rml.tracing <- mode;;

let instrument rml amend = rml.amend <- amend;;

let session rml =
  match rml.joined with Some session -> session | None -> invalid_arg "rml_modules.session";;

let files rml = {rml_files.session = session rml; rml_files.dialect = rml.dialect};;

let find rml name = table.find_opt rml.modules name;;

let root rml file = rml.is_rml_program <- true; unit_lookup.of_file (session rml) file;;

let main rml file = let m = root rml file in rml.main_unit <- Some (units.unit_name m); m;;

let comes_first rml file = rml.is_rml_program && rml_files.hides_zinc (files rml) file;;

(* Interfaces *)

let module_of rml m =
  let _ = on_demand.interface (session rml) m in
  table.find rml.modules (units.unit_name m);;

let import rml user name at =
  let other =
    rml_files.named_by_with (files rml) user name at
    |> search.of_file (unit_lookup.path (session rml) [])
    |> unit_lookup.of_found (session rml) in
  let _ = table.find_or_add user.units.mentions (units.unit_name other) (fun () -> at) in
  (module_of rml other).interface;;

let name_of job = job.pipeline.context.infer.unit_name;;

let context rml job =
  let m = table.find (session rml).units.by_name (name_of job) in
  {rml_infer.dialect = rml.dialect; rml_infer.unit_name = name_of job;
   rml_infer.import = import rml m; rml_infer.warn = job.pipeline.context.infer.warn};;

let declares rml job text =
  let (written, interface) = rml_pipeline.interface (context rml job) text in
  let file = source.name text in
  let zinc_file =
    if rml.is_rml_program then rml_files.implementation_of (files rml) file else None in
  table.set rml.modules (name_of job)
    {file = file; written = written; interface = interface; zinc_file = zinc_file; body = None};
  rml_zinc_types.signature (zinc_file != None) interface;;

(* Bodies *)

let declaration rml owner base =
  match find rml owner with
    Some other ->
      other.interface.rml_types.types
      |> lists.find_opt (fun d -> d.rml_types.path.rml_types.base = base)
  | None -> None;;

let has_equality rml path =
  match declaration rml path.types.owner path.types.base with
    Some d -> d.rml_types.has_equality
  | None -> false;;

let in_zinc rml job m declared file =
  let session = session rml in
  units.count_as_input session file;
  provenance.phrases (unit_lookup.path session []) job.pipeline.context.infer.warn file
  |> rml_zinc_module.front_end job
       {rml_zinc_check.dialect = rml.dialect; rml_zinc_check.written = m.written;
        rml_zinc_check.interface = m.interface; rml_zinc_check.signature = declared;
        rml_zinc_check.file = file; rml_zinc_check.has_equality = has_equality rml};;

let tracing rml =
  let find_type path = declaration rml path.rml_types.owner path.rml_types.base in
  {rml_tracing.mode = rml.tracing; rml_tracing.declaration = find_type};;

let no_code job = {lambda.unit_name = name_of job; lambda.items = []; lambda.next_id = 0};;

(* Checks a body. The function that it gives makes the code. *)
let check_body rml job m declared text =
  let context = context rml job in
  match rml_pipeline.parse job context text, m.zinc_file with
    _, Some file ->
      let program = in_zinc rml job m declared file in
      m.body <- Some Zinc;
      (fun () -> program)
  | {rml_ast.body = []}, None ->
      m.body <- Some Nowhere;
      let printed () = rml_type_printer.interface rml.dialect m.interface in
      job.pipeline.watch (pipeline.Printable ("typed", printed));
      (fun () -> no_code job)
  | tree, None ->
      let checked = rml_pipeline.check job context m.interface tree in
      m.body <- Some (Rules (rml_uses.of_module tree checked));
      (fun () -> rml_pipeline.translate job (tracing rml) (rml.amend checked));;

let check rml unit =
  let session = session rml and m = module_of rml unit in
  let declared = (on_demand.interface session unit).store.exported in
  let text = units.to_compile session m.file (units.read session m.file) in
  let _ = check_body rml (on_demand.new_job session unit) m declared text in
  m;;

let defines rml job declared text =
  let m = table.find rml.modules (name_of job) in
  let declared =
    match declared with Some s -> s | None -> invalid_arg "rml_modules.defines" in
  let program = if rml.is_rml_program then check_body rml job m declared text () else no_code job in
  if rml.main_unit <> Some (name_of job) then (program, declared)
  else (rml_start.add_to rml.tracing m.written m.interface program, declared);;
