(* Compilation on demand. The type checker asks for a module's interface when it meets its name, and
   the answer may take the front half of a compilation, nested in the first. The back half waits
   until the linker asks for the module, or the optimiser for its summary. By then no interface is
   being made, so the optimiser cannot close a cycle among them. *)

#open "search";;
#open "store";;

type progress = Waiting | Started | Done of store.interface;;

(* An implementation between the two halves of the compiler. *)
type lowered =
  {job : pipeline.job;
   program : lambda.program;
   own_signature : signature.t;
   text_digest : string};;

type stage = Unread | Lowered of lowered | Busy | Compiled of store.implementation option;;

type t =
  {name : string;                       (* the unit name *)
   found : search.found;
   given : bool;                        (* on the command line *)
   mentions : (string, location.t) table.t;
   mutable progress : progress;
   mutable stage : stage;
   mutable observer : pipeline.representation -> unit};;

type session =
  {settings : settings;
   by_name : (string, t) table.t;
   by_place : (string, t) table.t;
   files_read : (string, unit) table.t;
   mutable started : t list;            (* those whose interfaces are being made, latest first *)
   mutable apart : bool;                (* whether the user's modules may not be inlined *)
   warnings : warning_log.t};;

let start settings =
  {settings = settings; by_name = table.new 64; by_place = table.new 64;
   files_read = table.new 64; started = []; apart = false;
   warnings = warning_log.new settings.werror};;

let unit_name m = m.name and found_at m = m.found;;

let observe m observer = m.observer <- observer;;

let mention m name = table.find_opt m.mentions name;;

let inputs session = table.keys session.files_read;;

let read session file =
  let bytes = files.read file in
  table.set session.files_read file ();
  bytes;;

let warn session = warning_log.add session.warnings;;

let finish session = warning_log.close session.warnings;;

(* Finding modules *)

let path session first =
  {folders = first @ session.settings.includes; library = session.settings.library_folder;
   with_lexers = (match session.settings.translate with Some _ -> true | None -> false)};;

let place found = host.inside found.folder found.module_name;;

let has_source found = found.interface <> None || found.implementation <> None;;

(* Sources in different folders may each have a module of one name beside them. Compiled files know
   each other by bare names, so among them a name must have one meaning. *)
let fresh_name session found =
  let rec numbered n =
    let name = string_of_int n ^ "/" ^ found.module_name in
    if table.mem session.by_name name then numbered (n + 1) else name in
  if found.in_library then "std/" ^ found.module_name else
  match table.find_opt session.by_name found.module_name with
    None -> found.module_name
  | Some first
    when session.settings.separately || not has_source found
         || not (has_source first.found || session.apart) ->
      refusal.same_name (place first.found) (place found)
  | Some _ -> numbered 2;;

let place_key found =
  let folder = if found.in_library then "std" else host.canonical found.folder in
  filename.concat folder found.module_name;;

let register session given found =
  table.find_or_add session.by_place (place_key found) (fun () ->
    let m =
      {name = fresh_name session found; found = found; given = given; mentions = table.new 8;
       progress = Waiting; stage = Unread; observer = (fun _ -> ())} in
    table.set session.by_name m.name m;
    m);;

let of_file session file = register session true (search.of_file (path session []) file);;

let registered session = function
    Some found -> Some (register session false found)
  | None -> None;;

let is_standard name = filename.dirname name = "std";;

let in_library session name =
  if not (is_standard name) then None else
  match table.find_opt session.by_name name with
    None -> registered session (search.find_in_library (path session []) (filename.basename name))
  | known -> known;;

(* The other module that a source of [user] means by this name. A program called queue.ml can still
   reach the library's [queue]. *)
let lookup session user directories name =
  match (user.found.in_library, name = user.found.module_name) with
    (true, true) -> None
  | (true, false) | (false, true) -> in_library session ("std/" ^ name)
  | (false, false) ->
      registered session (search.find (path session (user.found.folder :: directories)) name);;

let resolve session user name =
  if is_standard name then in_library session name else
  match table.find_opt session.by_name name with
    None -> lookup session user [] name
  | known -> known;;

let compiled_file session m suffix = search.compiled (path session []) m.found suffix;;

(* The source that the module's interface comes from. *)
let interface_source m =
  if m.found.interface = None then m.found.implementation else m.found.interface;;

let interface_file m =
  match interface_source m with Some file -> file | None -> place m.found ^ ".zi";;

(* [m] is waiting, through those started since, for its own interface. *)
let refuse_cycle session m =
  let rec steps next later = function
      [] -> later
    | user :: earlier ->
        let all = {refusal.user = user.name; refusal.place = mention user next.name} :: later in
        if user == m then all else steps user all earlier in
  refusal.cycle (steps m [] session.started);;

(* Compiling *)

let source_of session file bytes =
  let text = source.of_string file bytes in
  match session.settings.translate with
    Some translate when host.has_suffix file ".mll" ->
      let generated = filename.chop_suffix file "l" in
      source.of_string generated (translate (warn session) text generated)
  | _ -> text;;

(* A user's module that shares its name with one open by default is linked only if it is used:
   [list.map] may well mean the library's. *)
let linked_when_mentioned m =
  table.keys m.mentions
  |> find_all (fun name -> not (is_standard name || mem name infer.default_modules));;

let describe m (job : pipeline.job) bytes exported =
  {exported = exported; digest = signature.digest exported; source_digest = host.digest bytes;
   inferred = (m.found.interface = None); assumed = job.pipeline.consulted ();
   named = linked_when_mentioned m};;

let sound decode session file =
  try Some (decode session.settings.compiler file (files.read file)) with
    diagnostic.Error _ -> None;;

let rec new_job session m =
  let directories = ref [] and stamps = table.new 16 and meanings = table.new 16 in
  let consult other =
    let compiled = interface session other in
    table.set stamps other.name compiled.digest;
    compiled.exported in
  let find_module name at =
    match table.find_opt meanings name with
      Some known -> Some known
    | None ->
        match lookup session m !directories name with
          None -> None
        | Some other ->
            if not (table.mem m.mentions other.name) then table.set m.mentions other.name at;
            let meaning = consult other in
            table.set meanings name meaning;
            Some meaning in
  let find_unit name =
    match resolve session m name with
      Some other -> consult other
    | None when is_standard name -> refusal.no_library session.settings.library_folder
    | None -> refusal.unknown_module name m.name in
  (* A relative folder is tried from the source's folder, then from the working one. *)
  let add_directory folder =
    directories := !directories @ [host.inside m.found.folder folder; folder] in
  let module_names () = search.module_names (path session (m.found.folder :: !directories)) in
  {pipeline.context =
     {infer.unit_name = m.name; infer.find_module = find_module; infer.find_unit = find_unit;
      infer.module_names = module_names; infer.add_directory = add_directory;
      infer.warn = warn session};
   pipeline.consulted = (fun () -> table.to_list stamps);
   pipeline.optimizing = session.settings.optimize;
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

and make_interface session m =
  match interface_source m with
    None -> load_interface session m
  | Some file ->
      let bytes = read session file in
      match cached_interface session m bytes with
        Some compiled -> compiled
      | None when m.found.interface = None ->
          let half = lower session m None file bytes in
          m.stage <- Lowered half;
          describe m half.job bytes half.own_signature
      | None ->
          let job = new_job session m in
          describe m job bytes (pipeline.interface job (source_of session file bytes))

and lower session m declared file bytes =
  let job = new_job session m in
  let (program, exported) = pipeline.front_end job declared (source_of session file bytes) in
  {job = job; program = program; own_signature = exported; text_digest = host.digest bytes}

(* Whether an interface that [m] was compiled against has changed since. *)
and has_changed session m if_missing (name, digest) =
  match resolve session m name with
    Some other -> (interface session other).digest <> digest
  | None -> if_missing

(* The .zi file of a module that has a source, if it is sound and up to date. *)
and cached_interface session m bytes =
  let fresh compiled =
    compiled.source_digest = host.digest bytes && signature.unit_name compiled.exported = m.name
    && not (exists (has_changed session m true) compiled.assumed) in
  if m.given || not session.settings.separately then None else
  match compiled_file session m ".zi" with
    None -> None
  | Some file ->
      (match sound store.decode_interface session file with
         Some compiled when fresh compiled -> Some compiled
       | _ -> None)

(* The .zi file of a module that has no source. The library's files were made together. *)
and load_interface session m =
  let file = interface_file m in
  let compiled = store.decode_interface session.settings.compiler file (read session file) in
  let holds = signature.unit_name compiled.exported in
  if holds <> m.name then refusal.unusable file (refusal.Other_module holds);
  if not m.found.in_library then
    (match lists.find_opt (has_changed session m false) compiled.assumed with
       Some (name, _) -> refusal.unusable file (refusal.Outdated_by name)
     | None -> ());
  compiled;;

let load_implementation session m file =
  let compiled = store.decode_implementation session.settings.compiler file (read session file) in
  let holds = compiled.code.objfile.unit_name in
  if holds <> m.name then refusal.unusable file (refusal.Other_module holds);
  compiled;;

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

(* A module is [Busy] only to those that it uses: they are in a cycle, which the linker refuses. *)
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
  match m.found.implementation, compiled_file session m ".zo" with
    None, None -> None
  | None, Some file -> Some (load_implementation session m file)
  | Some file, object_file ->
      let bytes = read session file in
      match cached_implementation session m bytes object_file with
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
   offered = summary.export globals; made_from = half.text_digest;
   version = version_of session half inlined; inlined = inlined}

(* The object whose summary [user] may rely on. *)
and to_inline session user name =
  match resolve session user name with
    Some other when is_open session other ->
      let expected = (interface session other).digest in
      (match implementation session other with
         Some compiled when compiled.code.objfile.interface_digest = expected -> Some compiled
       | _ -> None)
  | _ -> None

(* The .zo file of a module that has a source, if it is sound and up to date. *)
and cached_implementation session m bytes object_file =
  let is_current (name, version) =
    match to_inline session m name with Some other -> other.version = version | None -> false in
  let fresh compiled =
    compiled.made_from = host.digest bytes && compiled.code.objfile.unit_name = m.name
    && compiled.code.objfile.interface_digest = (interface session m).digest
    && not (exists (has_changed session m true) compiled.code.objfile.imports)
    && for_all is_current compiled.inlined in
  match object_file with
    Some file when session.settings.separately && not m.given ->
      (match sound store.decode_implementation session file with
         Some compiled when fresh compiled -> Some compiled
       | _ -> None)
  | _ -> None;;

let show_signature session m shown =
  infer.show_signature (new_job session m).pipeline.context shown;;

(* A session that lasts *)

let keep_apart session = session.apart <- true;;

let includes session = session.settings.includes
and library_folder session = session.settings.library_folder;;

let named session folders name = registered session (search.find (path session folders) name)
and names session folders = search.module_names (path session folders);;

let known session name =
  if is_standard name then in_library session name else table.find_opt session.by_name name;;

let recover session =
  session.started |> do_list (fun m -> m.progress <- Waiting);
  session.started <- [];
  session.by_name |> table.iter (fun _ m ->
    match m.stage with Busy -> m.stage <- Unread | _ -> ());;

(* Whether some of what the session has made of a module may no longer be true of its sources. *)
let may_be_stale m =
  match m.stage, m.progress, interface_source m with
    (Compiled _, _, _) | (_, Done _, None) -> true
  | _, Done compiled, Some file -> compiled.source_digest <> host.digest (files.read file)
  | _ -> false;;

(* An object has its unit name built in, but its source can be compiled again under a new one. *)
let of_object session file =
  let wanted = store.decode_implementation session.settings.compiler file (read session file) in
  let stem = if host.has_suffix file ".zo" then filename.chop_suffix file ".zo" else file in
  let is_its_source text = host.is_file text && host.digest (files.read text) = wanted.made_from in
  match lists.find_opt is_its_source [stem ^ ".ml"; stem ^ ".mll"] with
    Some text ->
      let m = of_file session text in
      if may_be_stale m then table.remove session.by_place (place_key m.found);
      of_file session text
  | None ->
      let found = search.of_file (path session []) (stem ^ ".ml") in
      let m =
        register session false
          {module_name = found.module_name; folder = found.folder; in_library = found.in_library;
           interface = None; implementation = None} in
      match implementation session m with
        Some compiled when compiled.made_from = wanted.made_from -> m
      | _ -> refusal.other_version file;;

let whole_signature session m =
  let declared = (interface session m).exported in
  match m.found.interface, m.found.implementation with
    Some _, Some file ->
      let text = source_of session file (read session file) in
      (match implementation session m with
         Some compiled when compiled.made_from = host.digest (files.read file) ->
           let phrases = parser.of_implementation (fun _ -> ()) text in
           infer.whole_signature (new_job session m).pipeline.context declared (fun () ->
             parser.next_phrase phrases)
       | _ -> declared)
  | _ -> declared;;
