#open "options";;

let description =
  {name = "zinc debug"; usage = "[OPTION...] FILE.ml|FILE.rml [ARGUMENT...]"; passes_on = true;
   about = "Compiles a program without the optimiser, and reads gdb's commands: break, run, step,\n\
            print and so on. The command `help` lists them.";
   flags = except common_flags.unoptimized sources.flags};;

let debug line =
  match options.operands line with
    [] -> options.wrong (diagnostic.plain_error "expected a source file")
  | file :: arguments ->
      let program = sources.start_unoptimized line in
      let session = sources.session program in
      let info = instrument.install (sources.rml_modules program) in
      let (plain, mutual) = sources.objects program file in
      units.finish session;
      primitive_check.require session [] (link.with_mutual plain mutual);
      debugger.run {debuggee.info = info; debuggee.plain = plain; debuggee.mutual = mutual} file
        arguments;;

let command arguments = options.perform description debug arguments;;
