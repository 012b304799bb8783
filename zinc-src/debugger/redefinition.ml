(* A redefinition is a small module of its own. [dispatchers] says how it gets called. *)

#open "debug_info";;
#open "types";;

type target =
  {number : int;                        (* in [debug_probe.replacements] *)
   replaced : lambda.global;
   by : lambda.global};;

type definition =
  {targets : target list;
   code : lambda.program;
   reads : lambda.global list;
   mutable loaded_in : debuggee.t option};;

type t = {info : debug_info.t; mutable definitions : definition list};;       (* the latest first *)

let new info = {info = info; definitions = []};;

(* Finding the functions *)

let values_of info unit =
  (signature.contents (frame_scope.whole_module info unit)).namespace.values;;

let expected at what = diagnostic.fail (diagnostic.error at ("expected " ^ what));;

let rec defined_name (p : ast.pattern) =
  match p.ast.pattern_form with
    ast.Match_name name when name.ast.qualifier = None -> name
  | ast.Match_constraint (inner, _) -> defined_name inner
  | _ -> expected p.ast.pattern_at "the name of a global function";;

let defined_names phrase =
  let names = map (fun b -> defined_name b.ast.bound) in
  match phrase.ast.phrase_form with
    ast.Define bindings -> names bindings
  | ast.Define_rec bindings -> names bindings
  | _ -> expected phrase.ast.phrase_at "a definition, as in `let f x = ...`";;

let refuse (name : ast.name) words =
  diagnostic.error name.ast.name_at (strings.quote name.ast.base ^ words);;

let home_of info preferred named (name : ast.name) =
  let all = find_all (fun (_, unit) -> table.mem info.modules unit) (frame_scope.modules info) in
  let has_it (_, unit) = table.mem (values_of info unit) name.ast.base in
  match named, find_all has_it all with
    Some {command_text.word = word; command_text.at = at}, _ ->
      (try assoc word all with Not_found ->
         diagnostic.error at "expected `let`, or the name of a module of the program"
         |> diagnostic.suggest word (map fst all)
         |> diagnostic.fail)
  | None, [(_, only)] -> only
  | None, [] ->
      let names (_, unit) = table.keys (values_of info unit) in
      refuse name " is no global function of the program"
      |> diagnostic.suggest name.ast.base (flat_map names all)
      |> diagnostic.fail
  | None, several when mem_assoc preferred several -> assoc preferred several
  | None, several ->
      refuse name (" is defined in " ^ wording.enumerate (map fst several))
      |> diagnostic.help ("name one, as in `redefine " ^ fst (hd several) ^ " let ...`")
      |> diagnostic.fail;;

let is_arrow t = match unifier.resolve t with Arrow _ -> true | _ -> false;;

(* The number, the global and the type of a function. *)
let function_named info m (name : ast.name) =
  match table.find_opt (values_of info m.full_name) name.ast.base with
    Some {implementation = Stored path; scheme = scheme} ->
      let global = lower_context.global path in
      (match table.find_opt m.functions global.lambda.symbol with
         Some number -> (number, global, scheme)
       | None when table.mem m.relations global.lambda.symbol ->
           refuse name " is a relation, and only a function of ZINC can be redefined"
           |> diagnostic.fail
       | None when is_arrow scheme ->
           refuse name " is only another name for a function"
           |> diagnostic.help "redefine that one"
           |> diagnostic.fail
       | None -> diagnostic.fail (refuse name " is not a function"))
  | Some _ -> diagnostic.fail (refuse name " is a primitive")
  | None ->
      refuse name (" is not in " ^ strings.quote (type_env.module_name m.full_name))
      |> diagnostic.fail;;

(* Checking *)

let target env (name : ast.name) (number, replaced, wanted) =
  let u = type_env.state env in
  match table.find (type_env.own env).namespace.values name.ast.base with
    {scheme = scheme; implementation = Stored path} when unifier.is_as_general u scheme wanted ->
      {number = number; replaced = replaced; by = lower_context.global path}
  | {scheme = scheme} ->
      unifier.release_weak u;
      refuse name (" would have type " ^ wording.quote_type env scheme)
      |> diagnostic.note ("its callers rely on its type being " ^ wording.quote_type env wanted)
      |> diagnostic.fail;;

(* Without [rec], a function's own name means what it has meant until now. *)
let present all global =
  let is_it t = t.replaced = global in
  match lists.find_map (fun d -> lists.find_opt is_it d.targets) all.definitions with
    Some t -> t.by
  | None -> dispatchers.original global;;

let add all preferred named written =
  let info = all.info and count = string_of_int (list_length all.definitions + 1) in
  let text = source.of_string ("<redefinition " ^ count ^ ">") written in
  let whole = host_code.between text 0 (string_length (source.text text)) in
  let phrase = evaluation.parse info (at_end info preferred) whole in
  let names = defined_names phrase in
  let m = module_named info (home_of info (type_env.module_name preferred) named (hd names)) in
  let functions = map (function_named info m) names
  and module_name = type_env.module_name m.full_name in
  let env =
    frame_scope.new_environment info (concat ["redefinition"; count; "/"; module_name])
      (at_end info m.full_name) in
  match infer_phrase.of_implementation env phrase with
    None -> []
  | Some checked ->
      let targets = map2 (target env) names functions in
      let code = instrument.lone_phrase info env checked in
      let meaning g = if exists (fun t -> t.replaced = g) targets then present all g else g in
      all.definitions <-
        {targets = targets; reads = evaluation.globals_in code; loaded_in = None;
         code = evaluation.rename_globals meaning code}
        :: all.definitions;
      map (fun name -> concat [module_name; "."; name.ast.base]) names;;

(* Loading *)

let rec load all run d =
  let owners = map (fun g -> g.lambda.owner) (evaluation.globals_in d.code) in
  let is_needed other = other != d && mem other.code.lambda.unit_name owners in
  match d.loaded_in with
    Some home when home == run -> ()
  | _ ->
      debuggee.require_values run d.reads;
      do_list (load all run) (find_all is_needed all.definitions);
      let program = live_code.answering [] d.code in
      let _ = debuggee.aside run (fun () -> live_code.run (debuggee.live run) program) in
      d.loaded_in <- Some run;;

(* The program may call a function before the globals that its replacement needs are there. While
   the definition is being evaluated, calls go to the original. *)
let rec first_call all run d t argument =
  let fetch global = (live_code.fetch (debuggee.live run) [global]).(0)
  and put f = (debuggee.state run).debug_probe.replacements.(t.number) <- f in
  let try_again () = put (obj.repr (first_call all run d t)) in
  let f =
    live_code.as_system (fun () ->
      try put (obj.repr ()); load all run d; let f = fetch t.by in put f; f with
        live_code.Raised escaped -> try_again (); raise escaped
      | diagnostic.Error problem ->
          try_again ();
          flush std_out;
          diagnostic.report (diagnostic.note "so this call goes to the original function" problem);
          fetch (dispatchers.original t.replaced)) in
  (obj.magic_obj f argument : obj.obj);;

let install all run =
  let replacements = make_vect all.info.function_count (obj.repr ()) in
  rev all.definitions |> do_list (fun d ->
    d.targets |> do_list (fun t -> replacements.(t.number) <- obj.repr (first_call all run d t)));
  (debuggee.state run).debug_probe.replacements <- replacements;;
