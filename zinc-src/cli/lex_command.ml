(* The command line of the lexer generator. *)

#open "options";;
#open "regexp";;
#open "mll";;
#open "lexer_plan";;
#open "lexer_targets";;

let targets = map (fun target -> (target.called, target)) lexer_targets.all;;

let target_flag = common_flags.target (map fst targets)
and max_states_flag =
  {flag = "--max-states"; argument = "N";
   meaning = "refuse a rule with more states (" ^ string_of_int defaults.max_states ^ ")"}
and warning_flag =
  {flag = "-w"; argument = "LIST";
   meaning = "turn warnings off (-NAME), on (+NAME), or into errors (@NAME)"}
and dot_flag =
  {flag = "--dot"; argument = ""; meaning = "write the automata for Graphviz, and no lexer"}
and no_lines_flag =
  {flag = "--no-lines"; argument = ""; meaning = "write no line directives"}
and stats_flag = {flag = "--stats"; argument = ""; meaning = "print the sizes of the automata"}
and try_flag =
  {flag = "--try"; argument = "FILE"; meaning = "print the clause that takes each piece of FILE"}
and rule_flag =
  {flag = "--rule"; argument = "NAME"; meaning = "the rule for --try, --dot or --stats"};;

let max_states_of line =
  match options.optional line max_states_flag with
    None -> defaults.max_states
  | Some digits ->
      let length = string_length digits in
      let is_number = length <= 15 && host_code.skip_while host_code.is_digit digits 0 = length in
      if is_number && int_of_string digits > 0 then int_of_string digits
      else complain ("`--max-states` needs a positive number, not `" ^ digits ^ "`");;

let chosen_rules line plans =
  let name_of plan = plan.rule.rule_name.spelling in
  match options.optional line rule_flag with
    None -> plans
  | Some name ->
      match find_all (fun plan -> name_of plan = name) plans with
        [] ->
          diagnostic.plain_error ("no rule is named `" ^ name ^ "`")
          |> diagnostic.note ("the rules are: " ^ lists.join ", " (map name_of plans))
          |> options.wrong
      | chosen -> chosen;;

(* The file for the lexer or the graph, if there is one. *)
let output_of line spec target =
  let draws = options.has line dot_flag
  and prints = options.has line stats_flag || options.has line try_flag in
  if options.has line rule_flag && not (draws || prints) then
    complain "`--rule` needs `--try`, `--dot` or `--stats`";
  match options.optional line common_flags.output with
    Some file -> Some file
  | None when draws && prints -> complain "with `--stats` or `--try`, `--dot` needs `-o FILE`"
  | None when draws || prints ->
      if options.has line common_flags.depfile then complain "here `--depfile` needs `-o FILE`";
      None
  | None when host.has_suffix spec ".mll" -> Some (filename.chop_suffix spec ".mll" ^ target.suffix)
  | None -> Some (spec ^ target.suffix);;

let read_sample name = files.read (if name = "-" then "/dev/stdin" else name);;

let choice_of line =
  let choice = warning_choice.new () in
  try do_list (warning_choice.obey choice) (options.all line warning_flag); choice
  with diagnostic.Error problem -> options.wrong problem;;

(* Only under ocamllex's names is OCaml the default target. *)
let stands_in_for_ocamllex default target = default.called = "ocaml" && target == default;;

let lex default line =
  let spec_name = options.operand line "a .mll file"
  and target = common_flags.chosen_target targets default line in
  let output = output_of line spec_name target and max_states = max_states_of line in
  let sample_name = options.optional line try_flag in
  let log = warning_log.new (options.has line common_flags.werror) in
  let refused = ref false and choice = choice_of line in
  let warn problem =
    match warning_choice.level choice problem with
    | warning_choice.Off -> ()
    | warning_choice.On -> warning_log.add log (diagnostic.showing_name problem)
    | warning_choice.Fatal ->
        refused := true;
        diagnostic.report (diagnostic.as_error (diagnostic.showing_name problem)) in
  let file = source.read spec_name in
  let settings =
    {max_states = max_states; splits_as_ocamllex = stands_in_for_ocamllex default target} in
  let spec, plans = lexgen.plan warn settings target file in
  let chosen = chosen_rules line plans in
  if not (warning_choice.wants_no_advice choice) then
    do_list (lexer_advice.check warn target.on_failure) plans;
  if !refused then diagnostic.fail (diagnostic.plain_error "stopped by a warning, because of -w @");
  warning_log.close log;
  if options.has line stats_flag then print_string (lexer_census.report chosen);
  (match sample_name with
     Some name -> lexer_trial.run print_string (hd chosen) (read_sample name)
   | None -> ());
  match output with
    None -> if options.has line dot_flag then print_string (lexer_graph.draw chosen)
  | Some name ->
      (* The directives name no folder of the output, so that it is the same wherever it is put. *)
      let own_name =
        if options.has line no_lines_flag then output_text.no_directives
        else filename.basename name in
      let text =
        if options.has line dot_flag then lexer_graph.draw chosen
        else target.emit file spec plans own_name in
      outputs.write (spec_name :: except "-" (options.all line try_flag))
        (options.optional line common_flags.depfile) [outputs.data name text];;

let perform default name =
  options.perform
    {name = name; usage = "[OPTION...] SPEC.mll [-o OUT]"; passes_on = false;
     about = "Generates a lexer from a specification in the notation of ocamllex or of camllex.\n\
              Without -o it is written beside SPEC.mll; but --dot, --stats and --try then only\n\
              print. The FILE of --try may be - for standard input.";
     flags = [common_flags.output; target_flag; common_flags.werror; warning_flag;
              common_flags.depfile; no_lines_flag; max_states_flag; dot_flag; stats_flag; try_flag;
              rule_flag]}
    (lex default);;

let command name = perform lexer_targets.zinc name;;

let as_ocamllex name arguments =
  if exists stand_in.is_long_flag arguments then
    perform (lexer_targets.named "ocaml") name (subtract arguments ["-q"; "-ml"])
  else ocamllex_command.command name arguments;;
