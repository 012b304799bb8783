(* The functions of the module [toplevel]: see its interface in the library. *)

#open "value_printer";;
#open "top_phrase";;

let refuse message = diagnostic.fail (diagnostic.plain_error message);;

(* Files *)

let deepest_inclusion = 200;;

let include top depth file =
  if !depth = deepest_inclusion then
    refuse (file ^ ": files include each other more than " ^ string_of_int deepest_inclusion
            ^ " deep");
  let text = top_units.phrases top.session file in
  incr depth;
  (try run_source top text with failure -> decr depth; raise failure);
  decr depth;;

let load top depth file =
  let outer = top.env in
  top_modules.load top.modules top.live file (fun inner ->
    top.env <- inner;
    (try include top depth file with failure -> top.env <- outer; raise failure);
    top.env <- outer);;

let load_object top name =
  let file = top_modules.find_file top.modules ".zo" name in
  top_modules.load_object top.modules file (live_code.load_module top.live);;

(* Printers *)

let others top global =
  top.values.printers |> find_all (fun p ->
    p.printer_name.types.implementation <> global.types.implementation);;

let install_printer top name =
  let (global, printer) = global_named top name and u = type_env.state top.env in
  let is_unit t =
    match unifier.head u t with
      types.Named (path, _) -> unifier.same_path path predefined.unit_path
    | types.Variable _ -> true
    | _ -> false in
  match type_layout.split_arrow top.env global.types.scheme with
    Some (argument, result) when is_unit result ->
      top.values.printers <-
        {printer_name = global; accepts = argument; print = obj.magic_obj printer}
        :: others top global
  | _ ->
      refuse ("`" ^ name ^ "` has type " ^ wording.quote_type top.env global.types.scheme
              ^ ", but a printer takes one value and returns `unit`");;

let remove_printer top name =
  let rest = others top (fst (global_named top name)) in
  if list_length rest = list_length top.values.printers then
    refuse ("`" ^ name ^ "` is not an installed printer");
  top.values.printers <- rest;;

(* The module *)

let install top compiler =
  let depth = ref 0 and verbose = ref false and traced = tracing.new top in
  let source_file name =
    let kinds = units.source_kinds top.session in
    if source_kind.is_other_language kinds name then
      refusal.whole_programs_only name "the toplevel";
    let suffixes =
      match source_kind.of_file kinds name with
        Some kind -> [kind.source_kind.suffix]
      | None -> source_kind.implementation_suffixes kinds in
    let candidates = map (fun suffix -> top_modules.find_file top.modules suffix name) suffixes in
    match lists.find_opt host.is_file candidates with Some file -> file | None -> hd candidates in
  let compile name =
    if not compiler !verbose (top_modules.folders top.modules) (source_file name) then
      raise Stopped in
  (* The user's code calls these, and gets the exceptions that are its own. *)
  let service name action =
    let serve x =
      live_code.as_system (fun () ->
        reenter top;
        reporting top (fun () ->
          settle top;
          try action x; None with
            live_code.Raised own -> Some own
          | sys.Sys_error _ as own -> Some own))
      |> (function Some own -> raise own | None -> ()) in
    (name, fun x -> serve (obj.magic_obj x)) in
  top.use_file <- (fun name -> include top depth (source_file name));
  let services = lambda_tools.library_global "toplevel" "services/1" in
  obj.magic_obj (live_code.fetch top.live [services]).(0) :=
    [service "include" (fun name -> include top depth (source_file name));
     service "load" (fun name -> load top depth (source_file name));
     service "compile" compile;
     service "load_object" (load_object top);
     service "trace" (tracing.trace traced);
     service "untrace" (tracing.untrace traced);
     service "install_printer" (install_printer top);
     service "remove_printer" (remove_printer top);
     service "set_print_depth" (fun n -> top.values.most_depth <- n);
     service "set_print_length" (fun n -> top.values.most_parts <- n);
     service "verbose_mode" (fun wanted -> verbose := wanted);
     service "debug_mode" (top_modules.reveal top.modules);
     service "cd" sys.chdir;
     service "directory" (top_modules.add_folder top.modules)];;
