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

let command arguments =
  options.perform
    {name = "zinc run"; usage = "[OPTION...] FILE.ml|FILE.rml [ARGUMENT...]"; passes_on = true;
     about = "Compiles a program, with the modules that it uses, and runs it. Writes no file.\n\
              FILE.ml may be - for standard input. Everything after it goes to the program.";
     flags = [dispatch_flag; trace_flags.why; trace_flags.derivation] @ sources.flags}
    (fun line ->
      obey_dispatch line;
      match options.operands line with
        [] -> options.wrong (diagnostic.plain_error "expected a source file")
      | file :: _ as command_line ->
          let program = sources.start line in
          trace_flags.obey line program file (trace_flags.replay arguments);
          let linked = image program file in
          units.finish (sources.session program);
          flush std_err;
          host.run_image linked (vect_of_list command_line))
    arguments;;
