#open "options";;

let source_flags = except common_flags.unoptimized sources.flags;;

let description =
  {name = "zinc debug"; usage = "[OPTION...] [FILE.cpp...] FILE.ml|FILE.rml [ARGUMENT...]";
   passes_on = true;
   about = "Compiles a program without the optimiser, and reads gdb's commands: break, run, step,\n\
            print and so on. The command `help` lists them.";
   flags = source_flags @ own_primitives.flags};;

let debug program file arguments =
  let session = sources.session program in
  let info = instrument.install (sources.rml_modules program) in
  let (plain, mutual) = sources.objects program file in
  units.finish session;
  primitive_check.require session [] (link.with_mutual plain mutual);
  debugger.run {debuggee.info = info; debuggee.plain = plain; debuggee.mutual = mutual} file
    arguments;;

(* The program runs in the debugger's process, so the command is given again to a zinc that has the
   program's primitives. *)
let with_own_primitives program line foreign file =
  let session = sources.session program in
  let image = warning_log.muting session.units.warnings (fun () -> sources.image program file) in
  let again f =
    options.all line f
    |> flat_map (fun given -> if f.argument = "" then [f.flag] else [f.flag; given]) in
  let words = "debug" :: flat_map again source_flags @ "--" :: options.operands line in
  own_primitives.start (own_primitives.zinc_for session line foreign image)
    (vect_of_list (host.executable_path () :: words));;

let command =
  options.perform description (fun whole_line ->
    let (foreign, line) = own_primitives.files_before description whole_line in
    let program = sources.start_unoptimized line in
    match options.operands line with
      [] -> options.wrong (diagnostic.plain_error "expected a source file")
    | file :: _ when own_primitives.are_given line foreign ->
        with_own_primitives program line foreign file
    | file :: arguments -> debug program file arguments);;
