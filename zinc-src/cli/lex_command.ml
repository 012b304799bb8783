(* The command line of the lexer generator. *)

#open "options";;
#open "outputs";;
#open "lexer_targets";;

let target_names = lists.join ", " (map (fun target -> target.called) lexer_targets.all);;

let target_flag =
  {flag = "--target"; argument = "NAME"; meaning = "the language to write: " ^ target_names};;

let target_of line =
  match options.optional line target_flag with
    None -> lexer_targets.zinc
  | Some name ->
      try lexer_targets.named name with Not_found ->
        diagnostic.plain_error ("unknown target `" ^ name ^ "`")
        |> diagnostic.note ("the targets are: " ^ target_names)
        |> options.wrong;;

let lex line =
  let spec = options.operand line "a .mll file" and target = target_of line in
  let file =
    match options.optional line common_flags.output with
      Some file -> file
    | None when host.has_suffix spec ".mll" -> filename.chop_suffix spec ".mll" ^ target.suffix
    | None -> spec ^ target.suffix in
  let log = warning_log.new (options.has line common_flags.werror) in
  (* The directives name no folder of the output, so that it is the same wherever it is put. *)
  let text =
    lexgen.generate target (warning_log.add log) (source.read spec) (filename.basename file) in
  warning_log.close log;
  outputs.write [spec] (options.optional line common_flags.depfile)
    [{file = file; kind = Data; bytes = text}];;

let command name =
  options.perform
    {name = name; usage = "[OPTION...] SPEC.mll [-o OUT]"; passes_on = false;
     about = "Generates a lexer from a specification in the notation of ocamllex or of camllex.\n\
              Without -o it is written to SPEC.ml.";
     flags = [common_flags.output; target_flag; common_flags.werror; common_flags.depfile]}
    lex;;
