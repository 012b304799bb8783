(* The command line of the parser generator. *)

#open "options";;
#open "parser_targets";;

let targets = map (fun target -> (target.called, target)) parser_targets.all;;

let target_flag = common_flags.target (map fst targets)
and verbose_flag =
  {flag = "-v"; argument = ""; meaning = "also list the rules and the states, in NAME.output"}
and dot_flag =
  {flag = "--dot"; argument = ""; meaning = "write the automaton for Graphviz, and no parser"}
and strict_flag = {flag = "--strict"; argument = ""; meaning = "refuse a grammar with conflicts"};;

(* The path of the module's files and of the listing, less their suffixes. *)
let stem_of line grammar_name =
  let own =
    if host.has_suffix grammar_name ".mly" then filename.chop_suffix grammar_name ".mly"
    else grammar_name in
  match options.optional line common_flags.output with
    None -> own
  | Some _ when options.has line dot_flag -> own
  | Some folder when host.is_folder folder -> host.inside folder (filename.basename own)
  | Some file when host.has_suffix file ".ml" -> filename.chop_suffix file ".ml"
  | Some file -> complain ("`-o " ^ file ^ "` is neither a folder nor the name of a .ml file");;

(* The directives name no folder of the output, so that it is the same wherever it is put. *)
let module_files target grammar analysis stem =
  let name = filename.basename stem in
  [outputs.data (stem ^ ".ml") (parsegen.implementation target grammar analysis name);
   outputs.data (stem ^ ".mli") (parsegen.interface target grammar name)];;

let yacc default line =
  let name = options.operand line "a .mly file"
  and target = common_flags.chosen_target targets default line in
  let stem = stem_of line name and output = options.optional line common_flags.output in
  let draws = options.has line dot_flag and depfile = options.optional line common_flags.depfile in
  if draws && output = None && depfile <> None then complain "here `--depfile` needs `-o FILE`";
  let log = warning_log.new (options.has line common_flags.werror) in
  let grammar = parsegen.read (warning_log.add log) target (source.read name) in
  let analysis = parsegen.analyse (warning_log.add log) grammar in
  do_list prerr_endline (parser_totals.summary analysis);
  (* The listing is most wanted when the grammar is refused. *)
  if options.has line verbose_flag then
    outputs.write [name] None [outputs.data (stem ^ ".output") (parser_listing.text analysis)];
  if options.has line strict_flag && parser_totals.has_conflicts analysis then
    diagnostic.fail (diagnostic.plain_error (name ^ " has conflicts, and `--strict` allows none"));
  warning_log.close log;
  match output with
    None when draws -> print_string (parser_graph.draw analysis)
  | Some file when draws ->
      outputs.write [name] depfile [outputs.data file (parser_graph.draw analysis)]
  | _ -> outputs.write_together [name] depfile (module_files target grammar analysis stem);;

let perform default name arguments =
  options.perform
    {name = name; usage = "[OPTION...] GRAMMAR.mly [-o NAME.ml]"; passes_on = false;
     about = "Generates a parser from a grammar in the notation of ocamlyacc or of camlyacc, and\n\
              explains its conflicts. It writes NAME.ml and NAME.mli: beside GRAMMAR.mly, unless\n\
              -o names the first or a folder. Without -o, --dot prints.";
     flags = [common_flags.output; target_flag; verbose_flag; dot_flag; strict_flag;
              common_flags.werror; common_flags.depfile]}
    (yacc default) arguments;;

let command name arguments = perform parser_targets.zinc name arguments;;

(* Like ocamlyacc, it takes no flag after [--]. *)
let rec has_own_flag = function
    [] | "--" :: _ -> false
  | "--strict" :: rest -> has_own_flag rest
  | word :: rest -> stand_in.is_long_flag word || has_own_flag rest;;

let as_ocamlyacc name arguments =
  if has_own_flag arguments then perform parser_targets.ocaml name (except "-q" arguments)
  else ocamlyacc_command.command name arguments;;
