(* The lexer generator from end to end, and its command line. *)

#open "mll";;

let to_zinc warn file output_name =
  let spec = mll_reader.read warn host_code.zinc file in
  let plan = lexer_plan.of_rule warn lexer_plan.default_max_states in
  zinc_target.write file spec (lists.map_in_order plan spec.rules) output_name;;

type request = {mutable spec_path : string option; mutable output_path : string option};;

exception Usage of string and Help;;

let usage name = "usage: " ^ name ^ " SPEC.mll [-o OUT] [--target zinc]\n";;

let help =
  "\nGenerates a lexer from a specification in the notation of ocamllex or of camllex.\n\n"
  ^ "  -o OUT         the file to write; by default SPEC.ml\n"
  ^ "  --target zinc  the language to write it in\n"
  ^ "  --help         print this text\n";;

let rec parse request = function
  | [] -> ()
  | ("--help" | "-help" | "-h") :: _ -> raise Help
  | ["-o" | "--target" as option] -> raise (Usage ("`" ^ option ^ "` needs an argument"))
  | "-o" :: path :: rest -> request.output_path <- Some path; parse request rest
  | "--target" :: "zinc" :: rest -> parse request rest
  | "--target" :: other :: _ -> raise (Usage ("unknown target `" ^ other ^ "`; there is `zinc`"))
  | word :: _ when string_length word > 1 && word.[0] == '-' ->
      raise (Usage ("unknown option `" ^ word ^ "`"))
  | path :: rest ->
      if request.spec_path != None then raise (Usage "more than one specification is given");
      request.spec_path <- Some path;
      parse request rest;;

let default_output path =
  (if filename.check_suffix path ".mll" then filename.chop_suffix path ".mll" else path) ^ ".ml";;

let run arguments =
  let request = {spec_path = None; output_path = None} in
  parse request arguments;
  let path =
    match request.spec_path with
    | Some path -> path
    | None -> raise (Usage "no specification is given") in
  let destination =
    match request.output_path with Some given -> given | None -> default_output path in
  if destination = path then raise (Usage "the output would replace the specification");
  (* The directives name no folder of the output, so that it is the same wherever it is put. *)
  to_zinc diagnostic.report (source.read path) (filename.basename destination)
  |> files.write destination;;

let complain message = diagnostic.report (diagnostic.plain_error message);;

let command name arguments =
  try run arguments; 0 with
  | Help -> print_string (usage name ^ help); 0
  | Usage problem -> complain problem; prerr_string (usage name); 2
  | diagnostic.Error error -> diagnostic.report error; 1
  | Out_of_memory -> complain "out of memory: the specification is too large or too deep"; 1;;
