(* zinc repl. *)

#open "options";;

(* For the toplevel's [compile]. *)
let compiler line verbose folders file =
  let library = flat_map (fun f -> ["--library"; f]) (options.all line common_flags.library) in
  let arguments = library @ flat_map (fun folder -> ["-I"; folder]) folders @ ["--"; file] in
  commands.compile arguments = 0 && (not verbose || commands.check arguments = 0);;

let command version =
  options.perform
    {name = "zinc repl"; usage = "[OPTION...] [FILE...]"; passes_on = false;
     about = "The toplevel: runs the phrases of the files, then those of standard input, and\n\
              answers each. On a terminal, `zinc` alone does the same.";
     flags = [common_flags.include; common_flags.unoptimized; common_flags.library]}
    (fun line ->
      repl.run (sources.session (sources.start line))
        (not options.has line common_flags.unoptimized) (compiler line)
        ("ZINC " ^ version ^ ". End a phrase with ;; and leave with Ctrl-D.")
        (options.operands line));;
