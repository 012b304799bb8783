(* zincc, the compiler of the bootstrap: a whole program from source, in one command. *)

#open "options";;

let runtime_flag =
  {flag = "--runtime"; argument = "FILE"; meaning = "make an executable with this zincrun"};;

let command =
  {name = "zincc"; usage = "[check] [OPTION...] MAIN.ml [-o IMAGE]"; passes_on = false;
   about = "Compiles and links a program. With `check`, prints the signature of one source.";
   flags = [common_flags.output; common_flags.depfile; runtime_flag] @ common_flags.for_sources};;

let tool = {building.identity = "zincc"; building.kinds = [source_kind.ml; source_kind.mli]};;

let build line =
  let session = building.start tool false line in
  let file = options.required line common_flags.output in
  let image = building.image session (options.operand line "a source file") in
  let output =
    match options.optional line runtime_flag with
      Some runtime -> outputs.executable file (building.self_contained session runtime image)
    | None -> outputs.data file image in
  building.write session line [output];;

let check line =
  options.operand line "a source file"
  |> building.check (building.start_unoptimized tool line)
  |> print_string;;

exit
  (match tl (list_of_vect sys.command_line) with
     "check" :: arguments -> options.perform command check arguments
   | arguments -> options.perform command build arguments);;
