(* Stands in for ocamlyacc. Its letters may be joined, and editors and build tools read its
   messages, so this shares little with [zinc yacc]. *)

#open "stand_in";;

type request = {
  mutable prefix_given : string option;
  mutable verbose : bool;
  mutable strict : bool;
  mutable quiet : bool
};;

let bad_input = 1;;

let usage name =
  "usage: " ^ name ^ " [-v] [--strict] [-q] [-b PREFIX] grammarfile\n"
  ^ strings.columns
      [("-b PREFIX", "write PREFIX.ml and PREFIX.mli, not the grammar's name with those suffixes");
       ("-v", "also list the rules and the states, in PREFIX.output");
       ("--strict", "refuse a grammar with conflicts");
       ("-q", "print the counts of conflicts, and no warning or explanation");
       ("-s", "accepted and ignored, for the sake of camlyacc");
       ("-version", "print the version");
       ("-vnum", "print the number of the ocamlyacc that this stands in for");
       ("-help, --help", "print this help")];;

let misused name complaint = stand_in.misused name (usage name) bad_input complaint;;

(* Fills in the request, and gives the name of the grammar. *)
let read_arguments name request arguments =
  let only = function
    | [file] -> file
    | [] -> misused name "no grammar file"
    | _ :: extra :: _ -> misused name ("'" ^ extra ^ "' follows the grammar file") in
  let rec read = function
    | "--" :: rest -> only rest
    | "--strict" :: rest -> request.strict <- true; read rest
    | "-version" :: _ ->
        answer ("The ZINC parser generator, in place of ocamlyacc version " ^ notation_version
                ^ "\n")
    | "-vnum" :: _ -> answer (notation_version ^ "\n")
    | ("-help" | "--help") :: _ -> answer (usage name)
    | word :: rest when string_length word > 1 && word.[0] = '-' -> letters word 1 rest
    | rest -> only rest
  and letters word at rest =
    if at = string_length word then read rest else
    match word.[at], strings.from word (at + 1), rest with
    | 'v', _, _ -> request.verbose <- true; letters word (at + 1) rest
    | 'q', _, _ -> request.quiet <- true; letters word (at + 1) rest
    | 's', _, _ -> letters word (at + 1) rest
    | 'b', "", [] -> misused name "option '-b' needs an argument"
    | 'b', "", given :: later -> request.prefix_given <- Some given; read later
    | 'b', given, _ -> request.prefix_given <- Some given; read rest
    | _ -> misused name ("unknown option '" ^ word ^ "'") in
  read arguments;;

let default_prefix file =
  let base = filename.basename file in
  if file = "-" then "stdin" else
  try filename.chop_suffix file (strings.from base (rindex_char base '.')) with Not_found -> file;;

(* Messages begin as ocamlyacc's do. The lines after the first are those of [zinc yacc]. *)
let report name severity problem =
  let heading =
    match diagnostic.main_place problem with
    | None -> name
    | Some place -> file_and_line place in
  let whole = diagnostic.to_string problem in
  prerr_string
    (concat [heading; ": "; severity; diagnostic.headline problem;
             strings.from whole (index_char whole '\n')]);
  flush std_err;;

let generate name request input stem =
  let data suffix bytes = outputs.data (stem ^ suffix) bytes in
  let refuse problem =
    report name "" problem;
    do_list (fun suffix -> outputs.remove_stale input (stem ^ suffix)) [".ml"; ".mli"];
    raise (Done bad_input) in
  let warn problem = if not request.quiet then report name "warning: " problem in
  let bytes = files.read (if input = "-" then "/dev/stdin" else input) in
  let target = parser_targets.ocaml in
  let grammar =
    try parsegen.read warn target (source.of_string input bytes) with
      diagnostic.Error problem -> refuse problem in
  let analysis = if request.quiet then lalr.build grammar else parsegen.analyse warn grammar in
  do_list prerr_endline (parser_totals.summary analysis);
  if request.verbose then
    outputs.write [input] None [data ".output" (parser_listing.text analysis)];
  if request.strict && parser_totals.has_conflicts analysis then
    refuse (diagnostic.plain_error "the grammar has conflicts, and --strict allows none");
  outputs.write_together [input] None
    [data ".ml" (parsegen.implementation target grammar analysis stem);
     data ".mli" (parsegen.interface target grammar stem)];;

let run name arguments =
  let request = {prefix_given = None; verbose = false; strict = false; quiet = false} in
  let input = read_arguments name request arguments in
  generate name request input
    (match request.prefix_given with Some given -> given | None -> default_prefix input);;

let command name arguments = perform (report name "") (fun () -> run name arguments);;
