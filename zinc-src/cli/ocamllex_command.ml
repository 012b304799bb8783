(* Stands in for ocamllex. Its flags have one dash and no joined argument, and editors and build
   tools read its messages, so this shares little with [zinc lex]. *)

#open "location";;
#open "outputs";;
#open "automaton";;
#open "lexer_plan";;
#open "lexer_targets";;

type request = {
  mutable spec_file : string option;
  mutable output_file : string option;
  mutable quiet : bool
};;

(* Ends the command with a status, once the reason has been printed. *)
exception Done of int;;

(* The ocamllex whose notation is read, for scripts that test the number. *)
let notation_version = "4.13.1";;

let usage name =
  "usage: " ^ name ^ " [options] sourcefile\n"
  ^ options.columns
      [("-o FILE", "write the lexer to FILE, not to the source's name with .ml");
       ("-q", "print no summary, and none of the warnings that ocamllex lacks");
       ("-ml", "accepted and ignored: the form of the code is chosen for each rule");
       ("-v, -version", "print the version");
       ("-vnum", "print the number of the ocamllex that this stands in for");
       ("-help, --help", "print this help")];;

let misused name complaint =
  prerr_string (name ^ ": " ^ complaint ^ ".\n" ^ usage name);
  raise (Done 2);;

let answer text = print_string text; raise (Done 0);;

let read_arguments name arguments =
  let request = {spec_file = None; output_file = None; quiet = false} in
  let rec read = function
    | [] -> request
    | "-ml" :: rest -> read rest
    | "-q" :: rest -> request.quiet <- true; read rest
    | ["-o"] -> misused name "option '-o' needs an argument"
    | "-o" :: file :: rest -> request.output_file <- Some file; read rest
    | ("-v" | "-version") :: _ ->
        answer ("The ZINC lexer generator, in place of ocamllex version " ^ notation_version ^ "\n")
    | "-vnum" :: _ -> answer (notation_version ^ "\n")
    | ("-help" | "--help") :: _ -> answer (usage name)
    | word :: rest when string_length word > 3 && sub_string word 0 3 = "-o=" ->
        read ("-o" :: sub_string word 3 (string_length word - 3) :: rest)
    | word :: _ when word <> "" && word.[0] = '-' -> misused name ("unknown option '" ^ word ^ "'")
    | word :: rest ->
        if request.spec_file != None then misused name ("a second source file, '" ^ word ^ "'");
        request.spec_file <- Some word;
        read rest in
  read arguments;;

(* Messages *)

let report name problem =
  let heading =
    match diagnostic.main_place problem with
    | None -> name
    | Some place ->
        let (file, line) = source_map.file_and_line place.source place.start in
        concat ["File \""; file; "\", line "; string_of_int line; ", character ";
                string_of_int (output_text.byte_column place)] in
  prerr_endline (heading ^ ": " ^ diagnostic.headline problem ^ ".");;

let warn name problem = prerr_endline (name ^ " warning:"); report name problem;;

(* ocamllex gives 3 for a fault in the specification, unless that is an unbound name. *)
let status_of problem =
  let words = diagnostic.headline problem and unbound = "no regular expression is named" in
  let width = min (string_length words) (string_length unbound) in
  if sub_string words 0 width = unbound then 2 else 3;;

let summary plans =
  let total count =
    let add_plan sum plan =
      it_list (fun n state -> n + count state) sum (list_of_vect plan.machine.states) in
    string_of_int (it_list add_plan 0 plans) in
  total (fun _ -> 1) ^ " states, " ^ total (fun state -> list_length state.edges) ^ " transitions";;

let generate name quiet spec output =
  let file = source.read spec and target = named "ocaml" in
  let (parsed, plans) =
    try lexgen.plan (warn name) default_max_states target file with diagnostic.Error problem ->
      report name problem;
      outputs.remove_stale spec output;
      raise (Done (status_of problem)) in
  if not quiet then do_list (lexer_advice.check (warn name)) plans;
  let text = target.emit file parsed plans output in
  outputs.write [spec] None [{file = output; kind = Data; bytes = text}];
  if not quiet then print_endline (summary plans);;

let run name arguments =
  let request = read_arguments name arguments in
  let spec =
    match request.spec_file with Some file -> file | None -> misused name "no source file" in
  let output =
    match request.output_file with
    | Some file -> file
    | None when filename.check_suffix spec ".mll" -> filename.chop_suffix spec "l"
    | None -> spec ^ ".ml" in
  generate name request.quiet spec output;;

let command name arguments =
  let failed problem = report name problem; 2 in
  try run name arguments; 0 with
  | Done status -> status
  | diagnostic.Error problem -> failed problem
  | sys.Sys_error cause -> failed (diagnostic.plain_error cause)
  | Out_of_memory -> failed (diagnostic.plain_error "out of memory or stack");;
