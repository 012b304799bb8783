(* Stands in for ocamllex. Its flags have one dash, and editors and build tools read its messages,
   so this shares little with [zinc lex]. *)

#open "stand_in";;
#open "automaton";;
#open "lexer_plan";;
#open "lexer_targets";;

type request = {
  mutable spec_file : string option;
  mutable output_file : string option;
  mutable quiet : bool;
  mutable warning_flags : string list  (* the latest first *)
};;

let usage name =
  "usage: " ^ name ^ " [options] sourcefile\n"
  ^ strings.columns
      [("-o FILE", "write the lexer to FILE, not to the source's name with .ml");
       ("-q", "print no summary, and by default no advice on the rules");
       ("-w LIST", "turn warnings off (-NAME), on (+NAME), or into errors (@NAME)");
       ("-ml", "accepted and ignored: the form of the code is chosen for each rule");
       ("-v, -version", "print the version");
       ("-vnum", "print the number of the ocamllex that this stands in for");
       ("-help, --help", "print this help")];;

let misused name complaint = stand_in.misused name (usage name) 2 complaint;;

let read_arguments name arguments =
  let request = {spec_file = None; output_file = None; quiet = false; warning_flags = []} in
  let rec read = function
    | [] -> request
    | "-ml" :: rest -> read rest
    | "-q" :: rest -> request.quiet <- true; read rest
    | [("-o" | "-w") as flag] -> misused name ("option '" ^ flag ^ "' needs an argument")
    | "-w" :: list :: rest -> request.warning_flags <- list :: request.warning_flags; read rest
    | "-o" :: file :: rest -> request.output_file <- Some file; read rest
    | ("-v" | "-version") :: _ ->
        answer ("The ZINC lexer generator, in place of ocamllex version " ^ notation_version ^ "\n")
    | "-vnum" :: _ -> answer (notation_version ^ "\n")
    | ("-help" | "--help") :: _ -> answer (usage name)
    | word :: rest when string_length word > 3 && mem (sub_string word 0 3) ["-o="; "-w="] ->
        read (sub_string word 0 2 :: strings.from word 3 :: rest)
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
        file_and_line place ^ ", character " ^ string_of_int (output_text.byte_column place) in
  prerr_endline (heading ^ ": " ^ diagnostic.headline problem ^ ".");;

(* ocamllex gives 3 for a fault in the specification, unless that is an unbound name. *)
let status_of problem =
  if strings.begins_with (diagnostic.headline problem) "no regular expression is named" then 2
  else 3;;

let summary plans =
  let total count =
    let add_plan sum plan =
      it_list (fun n state -> n + count state) sum (list_of_vect plan.machine.states) in
    string_of_int (it_list add_plan 0 plans) in
  total (fun _ -> 1) ^ " states, " ^ total (fun state -> list_length state.edges) ^ " transitions";;

let generate name quiet choice spec output =
  let file = source.read spec and target = named "ocaml" and refused = ref false in
  let give_up status = outputs.remove_stale spec output; raise (Done status) in
  let warn problem =
    let say kind = prerr_endline (name ^ kind); report name (diagnostic.showing_name problem) in
    match warning_choice.level choice problem with
    | warning_choice.Off -> ()
    | warning_choice.On -> say " warning:"
    | warning_choice.Fatal -> refused := true; say " error:" in
  let settings = {max_states = defaults.max_states; splits_as_ocamllex = true} in
  let (parsed, plans) =
    try lexgen.plan warn settings target file with diagnostic.Error problem ->
      report name problem;
      give_up (status_of problem) in
  if not (warning_choice.wants_no_advice choice) then
    do_list (lexer_advice.check warn target.on_failure) plans;
  if !refused then give_up 3;
  let text = target.emit file parsed plans output in
  outputs.write [spec] None [outputs.data output text];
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
  let choice = warning_choice.new () in
  if request.quiet then warning_choice.drop_advice choice;
  do_list (warning_choice.obey choice) (rev request.warning_flags);
  generate name request.quiet choice spec output;;

let command name arguments = perform (report name) (fun () -> run name arguments);;
