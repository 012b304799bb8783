#open "options";;

let default_depth = 10;;

let why =
  {flag = "--why"; argument = ""; meaning = "trace an RML program, to say why it fails"};;

let derivation =
  {flag = "--derivation"; argument = "[=DEPTH]";
   meaning = "print an RML program's proof, by default to depth " ^ string_of_int default_depth};;

let depth_of = function
    "" -> default_depth
  | text ->
      let depth = rml2_library.string_int text in
      if rml_runtime.failed depth || depth < 0 then
        complain ("`--derivation` takes a depth from 0 up, not `" ^ text ^ "`")
      else depth;;

let obey line program file otherwise =
  let choose f mode =
    if sources.is_rml file then mode
    else complain ("`" ^ f.flag ^ "` is for RML programs, and " ^ file ^ " is not one") in
  sources.trace program
    (match options.optional line derivation with
       Some depth -> choose derivation (rml_tracing.Derivation (depth_of depth))
     | None -> if options.has line why then choose why rml_tracing.Why else otherwise);;

let replay arguments =
  let words = host.executable_path () :: "run" :: why.flag :: arguments in
  rml_tracing.Replay (lists.join " " (map shell.quote words));;
