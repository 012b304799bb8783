(* Adding code to the running machine.

   A phrase may inline from the library, but calls other phrases and the user's modules through
   their globals. So it never holds a copy of their strings, and [trace] can come between. *)

#open "lambda";;

value load_image : string -> unit -> obj.obj vect = 1 "load_image"
and global_count : unit -> int = 1 "global_count"
and hold_interrupts : bool -> unit = 1 "hold_interrupts";;

(* Why a module ran: for itself, or for another. Then this version ran, with these slots. *)
type reason = Itself | Needed of string * int vect;;

type t =
  {session : units.session;
   optimizing : bool;
   slots : (global, int) table.t;
   loaded : (string, reason) table.t;   (* by unit names *)
   opaque : (string, unit) table.t;     (* the library's units that must not be inlined *)
   (* The phrase that defined each function, while its own calls are still direct. *)
   origins : (global, program) table.t};;

let answer = {owner = "session/"; symbol = "answer"};;

(* There is one machine, however many sets of modules are loaded in it. *)
let next_slot = ref 0;;

let new_slot live global =
  consistency.check_global_count (!next_slot + 1);
  table.set live.slots global !next_slot;
  incr next_slot;;

let new session optimizing =
  let live =
    {session = session; optimizing = optimizing; slots = table.new 256; loaded = table.new 16;
     opaque = table.new 0; origins = table.new 16} in
  next_slot := max !next_slot (global_count ());
  new_slot live answer;
  live;;

(* Whose turn it is *)

let as_user action =
  try
    hold_interrupts false;
    let result = action () in
    hold_interrupts true;
    result
  with escaped -> hold_interrupts true; raise (Raised escaped);;

let as_system action =
  hold_interrupts true;
  let result = try action () with failure -> hold_interrupts false; raise failure in
  hold_interrupts false;
  result;;

(* Objects *)

let entry_of image =
  try load_image image with Failure reason -> diagnostic.fail (diagnostic.plain_error reason);;

let slot live global = table.find live.slots global;;

(* What a run of a module depends on. *)
let as_needed live name =
  match unit_lookup.known live.session name with
    Some {units.stage = units.Compiled (Some compiled)} ->
      let slot_or_none global = try slot live global with Not_found -> -1 in
      Needed (compiled.store.version, map_vect slot_or_none compiled.store.code.objfile.globals)
  | _ -> Itself;;

let defined_in (unit : objfile.t) =
  list_of_vect unit.objfile.definitions
  |> map (fun (symbol, _) -> {owner = unit.objfile.unit_name; symbol = symbol});;

(* Each definition gets a new slot, so that earlier code keeps the earlier definition. *)
let rec run_objects live objects =
  do_list (new_slot live) (flat_map defined_in objects);
  objects |> do_list (fun unit ->
    do_vect (require live unit.objfile.unit_name) unit.objfile.globals);
  link.fragment (slot live) answer objects |> entry_of |> as_user

(* If the object fails, the names go back to what they meant. *)
and run_object live unit =
  let earlier = map (fun global -> (global, table.find_opt live.slots global)) (defined_in unit) in
  try run_objects live [unit] with failure ->
    earlier |> do_list (function
        (global, Some slot) -> table.set live.slots global slot
      | (global, None) -> table.remove live.slots global);
    raise failure

and require live user global =
  if not table.mem live.slots global then begin
    (match unit_lookup.known live.session global.owner with
       Some m when not table.mem live.loaded global.owner -> run_module live m
     | _ -> ());
    if not table.mem live.slots global then consistency.undefined user global
  end

and run_module live m =
  let objects = link_order.of_main live.session m in
  if objects = [] then
    refusal.no_implementation (search.interface_file (units.found_at m)) "top";
  consistency.check objects [];
  objects |> do_list (fun unit ->
    let name = unit.objfile.unit_name in
    if name = units.unit_name m || not table.mem live.loaded name then begin
      let _ = run_object live unit in
      unit.objfile.definitions |> do_vect (fun (symbol, _) ->
        table.remove live.origins {owner = name; symbol = symbol});
      table.set live.loaded name (if name = units.unit_name m then Itself else as_needed live name)
    end);;

let load_objects live objects = let _ = run_objects live objects in ();;

let load_module live m =
  let name = units.unit_name m in
  match table.find_opt live.loaded name with
    Some (Needed _ as run) when run = as_needed live name -> table.set live.loaded name Itself
  | _ -> run_module live m;;

(* Gives a function that restores a unit's entries in a table. *)
let keep_entries name entries =
  let owned () = find_all (fun (global, _) -> global.owner = name) (table.to_list entries) in
  let earlier = owned () in
  fun () ->
    do_list (fun (global, _) -> table.remove entries global) (owned ());
    do_list (fun (global, entry) -> table.set entries global entry) earlier;;

let define_module live name define =
  let restore_slots = keep_entries name live.slots
  and restore_origins = keep_entries name live.origins in
  (try define () with failure -> restore_slots (); restore_origins (); raise failure)
  |> do_list (fun (public, own) -> table.set live.slots public (slot live own));
  table.set live.loaded name Itself;;

(* Programs *)

let library_summary live name =
  match unit_lookup.in_library live.session name with
    Some m when not table.mem live.opaque name ->
      (match on_demand.implementation live.session m with
         Some compiled -> Some compiled.store.offered
       | None -> None)
  | _ -> None;;

let compile_and_run live optimizing program =
  let scope = summary.scope program.unit_name (library_summary live) in
  (if optimizing then optimize.program scope (fun _ _ -> ()) program else program)
  |> closures.convert
  |> codegen.program "" []
  |> run_object live;;

let effect code = Run {defines = []; pure = false; code = code};;

let answering terms program =
  let block = if terms = [] then Const (Block (0, [])) else Prim (Make_block (0, Mutable), terms) in
  {unit_name = program.unit_name; items = program.items @ [effect (Set_global (answer, block))];
   next_id = program.next_id};;

let run live program =
  let values = compile_and_run live live.optimizing program in
  program.items |> do_list (function
      Define_function (global, _) -> table.set live.origins global program
    | _ -> ());
  values;;

let evaluate live variables terms =
  {unit_name = answer.owner; items = []; next_id = variables}
  |> answering terms
  |> compile_and_run live false;;

let fetch live globals = evaluate live 0 (map (fun global -> Global global) globals);;

let store live global contents =
  let x = {name = "x"; id = 0; unboxed = false} in
  let setter = {function_name = "store"; parameters = [x]; body = Set_global (global, Var x)} in
  (obj.magic_obj (evaluate live 1 [Function setter]).(0) : obj.obj -> unit) contents;;

(* The functions of the phrase are compiled again, as assignments to globals that the compiler then
   knows nothing about. *)
let call_indirectly live global =
  table.set live.opaque global.owner ();
  match table.find_opt live.origins global with
    None -> ()
  | Some program ->
      let assignment = function
          Define_function (name, f) ->
            table.remove live.origins name;
            Some (effect (Set_global (name, Function f)))
        | _ -> None in
      let items = lists.filter_map assignment program.items in
      let _ =
        compile_and_run live false
          {unit_name = program.unit_name; items = items; next_id = program.next_id} in
      ();;
