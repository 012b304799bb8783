(* Compilation on demand. The type checker asks for a module's interface when it meets its name, and
   the answer may take the front half of a compilation, nested in the first. The back half waits
   until the linker asks for the module, or the optimiser for its summary. By then no interface is
   being made, so the optimiser cannot close a cycle among them. *)

#open "search";;
#open "store";;
#open "units";;

(* The front half *)

(* [m] is waiting, through those started since, for its own interface. *)
let refuse_cycle session m =
  let rec steps next later = function
      [] -> later
    | user :: earlier ->
        let all = {refusal.user = user.name; refusal.place = mention user next.name} :: later in
        if user == m then all else steps user all earlier in
  refusal.cycle (steps m [] session.started);;

(* A user's module that shares its name with one open by default is linked only if it is used:
   [list.map] may well mean the library's. *)
let linked_when_mentioned m =
  table.keys m.mentions
  |> find_all (fun name -> not (unit_lookup.is_standard name || mem name infer.default_modules));;

let describe m (job : pipeline.job) bytes exported =
  {exported = exported; digest = signature.digest exported; source_digest = host.digest bytes;
   inferred = (m.found.interface = None); assumed = job.pipeline.consulted ()};;

(* In the toplevel, a specification may have been edited since its module was found. *)
let look_again session m =
  if session.apart then m.found <- provenance.settle (unit_lookup.path session []) m.found;;

let keeping_definitions defined (job : pipeline.job) =
  let watch form =
    (match form with pipeline.Checked tree -> defined := tree.typed.defined | _ -> ());
    job.pipeline.watch form in
  {pipeline.context = job.pipeline.context; pipeline.consulted = job.pipeline.consulted;
   pipeline.optimizing = job.pipeline.optimizing; pipeline.profiled = job.pipeline.profiled;
   pipeline.watch = watch};;

let rec new_job session m = job_with session m unchanged

and job_with session m instrumentation =
  let directories = ref [] and stamps = table.new 16 and meanings = table.new 16 in
  let consult other =
    let compiled = interface session other in
    table.set stamps other.name compiled.digest;
    compiled.exported in
  let find_module name at =
    match table.find_opt meanings name with
      Some known -> Some known
    | None ->
        match unit_lookup.mentioned session m !directories name with
          None -> None
        | Some other ->
            if not (table.mem m.mentions other.name) then table.set m.mentions other.name at;
            let meaning = consult other in
            table.set meanings name meaning;
            Some meaning in
  let find_unit name =
    match unit_lookup.resolve session m name with
      Some other -> consult other
    | None when unit_lookup.is_standard name ->
        refusal.no_library session.settings.library_folder
    | None -> refusal.unknown_module name m.name in
  (* A relative folder is tried from the source's folder, then from the working one. *)
  let add_directory folder =
    directories := !directories @ [host.inside m.found.folder folder; folder] in
  let module_names () =
    search.module_names (unit_lookup.path session (m.found.folder :: !directories)) in
  {pipeline.context =
     {infer.unit_name = m.name; infer.find_module = find_module; infer.find_unit = find_unit;
      infer.module_names = module_names; infer.add_directory = add_directory;
      infer.warn = warning_log.add session.warnings; infer.amend = instrumentation.amend_phrase};
   pipeline.consulted = (fun () -> table.to_list stamps);
   pipeline.optimizing = session.settings.optimize;
   pipeline.profiled = session.profiled;
   pipeline.watch = m.observer}

and interface session m =
  match m.progress with
    Done compiled -> compiled
  | Started -> refuse_cycle session m
  | Waiting ->
      m.progress <- Started;
      session.started <- m :: session.started;
      let compiled = make_interface session m in
      session.started <- tl session.started;
      m.progress <- Done compiled;
      compiled

and digest_of session m = (interface session m).digest

and make_interface session m =
  look_again session m;
  match search.interface_source m.found with
    None -> unit_cache.load_interface (digest_of session) session m
  | Some file ->
      let bytes = units.read_source session m file in
      match unit_cache.fresh_interface (digest_of session) session m bytes with
        Some compiled -> compiled
      | None when m.found.interface = None ->
          let half = lower session m None file bytes in
          m.stage <- Lowered half;
          describe m half.job bytes half.own_signature
      | None ->
          let job = new_job session m in
          let reader = source_kind.interface_in session.settings.kinds file in
          describe m job bytes (reader job (units.to_compile session file bytes))

and lower session m declared file bytes =
  let defined = ref [] and instrumentation = session.instrument m in
  let job = keeping_definitions defined (job_with session m instrumentation) in
  let reader = source_kind.implementation_in session.settings.kinds file in
  let (program, exported) =
    reader.source_kind.front_end job declared (units.to_compile session file bytes) in
  (* Only the toplevel, and the objects that it may load, meet other versions of a module. *)
  let may_be_replaced = session.apart || session.settings.separately in
  let hidden =
    match declared with
      Some promised when may_be_replaced -> secrets.of_module promised !defined
    | _ -> [] in
  defined := [];
  {job = job; program = instrumentation.amend_code program; own_signature = exported;
   own_secrets = hidden; text_digest = host.digest bytes};;

let show_signature session m shown =
  infer.show_signature (new_job session m).pipeline.context shown;;

(* The back half *)

(* Among modules compiled one by one, a .mli file hides the implementation, so that a change there
   needs only a new link. *)
let is_open session m =
  m.found.in_library
  || not session.apart && (not session.settings.separately || (interface session m).inferred);;

let version_of session half inlined =
  let stamps = flat_map (fun (name, digest) -> [name; digest]) in
  host.digest (lists.join "\n"
    ((if session.settings.optimize then "optimized" else "plain") :: half.text_digest
     :: stamps (half.job.pipeline.consulted ()) @ stamps inlined));;

(* A module is [Busy] only to those that it uses: they are in a cycle, and inline nothing
   from it. *)
let rec implementation session m =
  (* An interface that is inferred leaves the module [Lowered]. *)
  if m.found.implementation <> None then (let _ = interface session m in ());
  let settle make = m.stage <- Busy; let answer = make () in m.stage <- Compiled answer; answer in
  match m.stage with
    Compiled answer -> answer
  | Busy -> None
  | Lowered half -> settle (fun () -> Some (generate session m half))
  | Unread -> settle (fun () -> make_implementation session m)

and make_implementation session m =
  look_again session m;
  match m.found.implementation with
    None -> unit_cache.load_implementation session m
  | Some file ->
      let bytes = units.read_source session m file and inlinable = to_inline session m in
      match unit_cache.fresh_implementation (digest_of session) inlinable session m bytes with
        None ->
          let declared =
            if m.found.interface = None then None else Some (interface session m).exported in
          Some (generate session m (lower session m declared file bytes))
      | cached -> cached

and generate session m half =
  let versions = table.new 8 in
  let import name =
    match to_inline session m name with
      Some other -> table.set versions name other.version; Some other.offered
    | None -> None in
  let globals = summary.scope m.name import in
  let code = pipeline.back_end half.job globals half.own_signature half.program in
  let inlined = map (fun name -> (name, table.find versions name)) (summary.relied_on globals) in
  {code = code; mentioned = linked_when_mentioned m; needs = summary.units_named half.program;
   offered = summary.export globals; hidden = half.own_secrets; made_from = half.text_digest;
   version = version_of session half inlined; inlined = inlined}

(* The object whose summary [user] may rely on. *)
and to_inline session user name =
  match unit_lookup.resolve session user name with
    Some other when is_open session other ->
      let expected = digest_of session other in
      (match implementation session other with
         Some compiled when compiled.code.objfile.interface_digest = expected -> Some compiled
       | _ -> None)
  | _ -> None;;
