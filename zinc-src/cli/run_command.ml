(* zinc run. *)

#open "options";;

(* Those of the runtime that zinc itself runs on. The choice is for [host.run_image]. *)
value dispatch_names : unit -> string list = 1 "dispatch_names"
and choose_dispatch : string -> unit = 1 "choose_dispatch";;

let strategies = dispatch_names ();;

let dispatch_flag =
  {flag = "--dispatch"; argument = "NAME"; meaning = "run it by: " ^ lists.join ", " strategies};;

let obey_dispatch line =
  match options.optional line dispatch_flag with
    None -> ()
  | Some name when mem name strategies -> choose_dispatch name
  | Some name ->
      diagnostic.plain_error ("no dispatch strategy is called `" ^ name ^ "`")
      |> diagnostic.note ("the strategies are: " ^ lists.join ", " strategies)
      |> diagnostic.suggest name strategies
      |> options.wrong;;

value profile_next_program : unit -> unit = 1 "profile_next_program";;

let profile_flag =
  {flag = "--profile"; argument = "";
   meaning = "list its time by function and line on standard error"};;

(* Not through /dev/stdin, which would start a file again and cannot open a socket. *)
let standard_input () =
  let chunk = create_string 65536 in
  let rec read parts =
    match input std_in chunk 0 (string_length chunk) with
      0 -> concat (rev parts)
    | count -> read (sub_string chunk 0 count :: parts) in
  try read [] with sys.Sys_error cause ->
    diagnostic.fail (diagnostic.plain_error ("cannot read standard input: " ^ cause));;

let image program = function
    "-" ->
      let session = sources.session program in
      unit_lookup.of_text session "stdin" (standard_input ()) |> building.image_of_main session
  | file -> sources.image program file;;

let description passes_on =
  {name = "zinc run"; usage = "[OPTION...] [FILE.cpp...] FILE.ml|FILE.rml [ARGUMENT...]";
   passes_on = passes_on;
   about = "Compiles a program, with the modules that it uses, and runs it. Writes no file.\n\
            FILE.ml may be - for standard input. Everything after it goes to the program.\n\
            C and C++ files are as for `zinc build`. They may also follow a program that uses\n\
            primitives of its own, up to the first other word or `--`.";
   flags =
     [dispatch_flag; profile_flag; trace_flags.why; trace_flags.derivation]
     @ sources.flags @ own_primitives.flags};;

(* C and C++ on the command line *)

let begins_flag word f = string_length word > 2 && sub_string word 0 2 = f.flag;;

(* The words for the linker that follow the main source, and then the program's arguments. *)
let words_after arguments =
  let flags = own_primitives.flags in
  let rec take taken = function
      "--" :: rest -> (rev taken, rest)
    | word :: argument :: rest when exists (fun f -> f.flag = word) flags ->
        take (argument :: word :: taken) rest
    | word :: rest when own_primitives.is_foreign word || exists (begins_flag word) flags ->
        take (word :: taken) rest
    | rest -> (rev taken, rest) in
  take [] arguments;;

(* Running *)

let start session line foreign linked command_line =
  let words = vect_of_list command_line in
  let launch run program =
    if session.units.profiled then profile_next_program ();
    run program words in
  if own_primitives.are_given line foreign then
    launch own_primitives.start (own_primitives.executable session line foreign linked)
  else begin
    primitive_check.require session [] linked;
    flush std_err;
    launch host.run_image linked
  end;;

(* `zinc run count.ml main.c` gives main.c to the program, unless that lacks a primitive. *)
let run arguments whole_line =
  let (foreign, line) = own_primitives.files_before (description true) whole_line in
  obey_dispatch line;
  match options.operands line with
    [] -> complain "expected a source file"
  | file :: rest ->
      let program = sources.start line in
      trace_flags.obey line program file (trace_flags.replay arguments);
      let session = sources.session program in
      session.units.profiled <- options.has line profile_flag;
      let linked = image program file in
      units.finish session;
      if foreign <> [] || rest = [] || primitive_check.not_built_in linked = [] then
        start session line foreign linked (file :: rest)
      else
        let (for_linker, for_program) = words_after rest in
        let more = options.resume (description false) line for_linker in
        start session more (options.operands more) linked (file :: for_program);;

let command arguments = options.perform (description true) (run arguments) arguments;;
