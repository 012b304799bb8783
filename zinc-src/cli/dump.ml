(* [zinc dump]: compiled files as text, and a source in each form that the compiler gives it. *)

#open "options";;

let representations =
  ["syntax"; "typed"] @ rml_pipeline.own_forms @ ["lambda"] @ optimize.names @ ["flat"; "code"];;

let ir_flag =
  {flag = "--ir"; argument = "NAME";
   meaning = "show only this form of a source: " ^ lists.join ", " representations};;

let chosen line =
  match options.optional line ir_flag with
    Some name when not (mem name representations) ->
      diagnostic.plain_error ("unknown representation `" ^ name ^ "`")
      |> diagnostic.suggest name representations
      |> options.wrong
  | choice -> choice;;

(* Each form is printed as soon as it exists, so that an error in a later pass does not hide it. *)
let dump_source program choice file =
  let session = sources.session program and heading = ref "" in
  let show name printer form =
    if choice = None && !heading <> name then begin
      print_string ((if !heading = "" then "== " else "\n== ") ^ name ^ " ==\n");
      heading := name
    end;
    if choice = None || choice = Some name then print_string (printer form) in
  let m = sources.root program file in
  let watch = function
      pipeline.Parsed phrase -> show "syntax" (fun p -> ast_printer.phrase p ^ "\n") phrase
    | pipeline.Checked tree -> show "typed" typed_printer.implementation tree
    | pipeline.Lowered program -> show "lambda" lambda_printer.program program
    | pipeline.Optimized (pass, program) -> show pass lambda_printer.program program
    | pipeline.Flattened program -> show "flat" print_flat.program program
    | pipeline.Printable (name, text) -> show name text () in
  let interface () = (on_demand.interface session m).store.exported in
  if source_kind.is_interface (units.source_kinds session) file then begin
    units.observe m watch;
    show "typed" (on_demand.show_signature session m) (interface ())
  end else begin
    (* A declared interface is read first, unobserved. *)
    if (units.found_at m).search.interface <> None then (let _ = interface () in ());
    units.observe m watch;
    match on_demand.implementation session m with
      Some compiled -> show "code" disassemble.object_file compiled.store.code
    | None -> ()
  end;
  units.finish session;;

let dump line =
  let file = options.operand line "a file" and choice = chosen line in
  let program = sources.start line in
  let session = sources.session program in
  let bytes = files.read file in
  let claims suffix is_kind = is_kind bytes || host.has_suffix file suffix in
  if claims ".zo" store.is_implementation then
    (store.decode_implementation identity.compiler file bytes).store.code
    |> disassemble.object_file |> print_string
  else if claims ".zi" store.is_interface then begin
    let exported = (store.decode_interface identity.compiler file bytes).store.exported in
    let name = filename.basename (signature.unit_name exported) in
    let stem = host.inside (filename.dirname file) name in
    let m = unit_lookup.of_file session (stem ^ ".mli") in
    print_string (on_demand.show_signature session m exported)
  end else if disassemble.is_image bytes then print_string (disassemble.image_file file bytes)
  else begin
    (match choice with
       Some name when mem name rml_pipeline.own_forms && not sources.is_rml file ->
         complain ("only RML has the representation `" ^ name ^ "`")
     | _ -> ());
    dump_source program choice file
  end;;

let command =
  options.perform
    {name = "zinc dump"; usage = "[OPTION...] FILE"; passes_on = false;
     about = "Disassembles an executable, an image or a .zo file, prints a .zi file, or shows a\n\
              source in each form that the compiler gives it.";
     flags = ir_flag :: sources.flags}
    dump;;
