(* Each module is an image of its own, as in the toplevel. [live_code] loads those of the library
   when they are needed. *)

#open "debug_probe";;

type progress = Running | Finished;;

type t =
  {program : program;
   code : live_code.t;
   probe : debug_probe.state;
   reached : (string, progress) table.t};;

let fetch live library_module name =
  (live_code.fetch live [lambda_tools.library_global library_module name]).(0);;

let new program =
  let live = live_code.new program.info.debug_info.session false in
  {program = program; code = live; probe = obj.magic_obj (fetch live "debug_probe" "state");
   reached = table.new 16};;

let info run = run.program.info and live run = run.code and state run = run.probe;;

let execute run =
  let load objects =
    let note progress = do_list (fun o -> table.set run.reached o.objfile.unit_name progress) in
    run.probe.phrase <- 0;
    note Running objects;
    live_code.load_objects run.code objects;
    note Finished objects in
  run.program.plain |> do_list (fun o ->
    if not unit_lookup.is_standard o.objfile.unit_name then load [o]);
  if run.program.mutual != [] then load run.program.mutual;;

(* RML's modules have their values before any rule runs. *)
let has_value run {lambda.owner = owner; lambda.symbol = symbol} =
  let {debug_info.modules = modules; debug_info.session = session} = info run in
  match table.find_opt run.reached owner, table.find_opt modules owner with
    Some Finished, _ -> true
  | Some Running, _ when exists (fun o -> o.objfile.unit_name = owner) run.program.mutual -> true
  | Some Running, Some m ->
      (match table.find_opt m.debug_info.defined_by symbol with
         Some item -> item < run.probe.phrase
       | None -> false)
  | _ -> unit_lookup.is_standard owner || not table.mem session.units.by_name owner;;

let require_values run =
  do_list (fun global ->
    if not has_value run global then begin
      let symbol = global.lambda.symbol in
      let name = try sub_string symbol 0 (rindex_char symbol '/') with Not_found -> symbol in
      let full = concat [type_env.module_name global.lambda.owner; "."; name] in
      diagnostic.plain_error (strings.quote full ^ " has no value yet")
      |> diagnostic.note
           (if table.length run.reached = 0 then "the program has not been run"
            else "the program has not reached the end of its definition")
      |> diagnostic.fail
    end);;

let is_rml_failure run x = (obj.magic_obj (fetch run.code "rml_runtime" "failed") x : bool);;

let aside {probe = state} action =
  let {innermost = innermost; on_stop = on_stop} = state in
  let put_back () = state.innermost <- innermost; state.on_stop <- on_stop in
  state.innermost <- state.root;
  state.on_stop <- (fun _ _ -> ());
  let result = try action () with failure -> put_back (); raise failure in
  put_back ();
  result;;
