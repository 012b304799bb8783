(* The command line of the lexer generator. *)

#open "options";;
#open "outputs";;

let target_flag = {flag = "--target"; argument = "NAME"; meaning = "the language to write: zinc"};;

let targets = [("zinc", lexgen.to_zinc)];;

let generator line =
  let name = match options.optional line target_flag with Some name -> name | None -> "zinc" in
  match lists.assoc_opt name targets with
    Some generate -> generate
  | None ->
      diagnostic.plain_error ("unknown target `" ^ name ^ "`")
      |> diagnostic.note ("the targets are: " ^ lists.join ", " (map fst targets))
      |> options.wrong;;

let lex line =
  let spec = options.operand line "a .mll file" and generate = generator line in
  let file =
    match options.optional line common_flags.output with
      Some file -> file
    | None when host.has_suffix spec ".mll" -> filename.chop_suffix spec "l"
    | None -> spec ^ ".ml" in
  let log = warning_log.new (options.has line common_flags.werror) in
  (* The directives name no folder of the output, so that it is the same wherever it is put. *)
  let text = generate (warning_log.add log) (source.read spec) (filename.basename file) in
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
