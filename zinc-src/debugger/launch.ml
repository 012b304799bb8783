#open "command_text";;

value exchange_input : in_channel -> unit = 1 "exchange_input"
and exchange_output : out_channel -> unit = 1 "exchange_output";;

(* A redirection's file may follow its sign at once. *)
let file_after command sign =
  if string_length sign.word > 1 then {word = strings.from sign.word 1; at = sign.at}
  else required command "the name of a file";;

let read last command =
  let rec from arguments input output =
    match next command with
      None ->
        {arguments = (if arguments == [] then last.arguments else rev arguments); input = input;
         output = output}
    | Some word ->
        match (source.text word.at.location.source).[word.at.location.start] with
          '<' ->
            let file = file_after command word in
            if not files.exists file.word then refuse file "there is no such file";
            from arguments (Some file.word) output
        | '>' | '2' | '|' when exists (strings.begins_with word.word) [">>"; "2>"; "|"] ->
            refuse word "only `<` and `>` redirect"
        | '>' -> from arguments input (Some (file_after command word).word)
        | _ -> from (word.word :: arguments) input output in
  if peek command == None then last else from [] None None;;

type files = {source : in_channel option; sink : out_channel option; mutable in_use : bool};;

let each action = function Some channel -> action channel | None -> ();;

let opening action = function
    None -> None
  | Some file ->
      try Some (action file) with sys.Sys_error cause ->
        diagnostic.fail (diagnostic.plain_error ("cannot open " ^ cause));;

let open_files how =
  let source = opening open_in how.input in
  {source = source; in_use = false;
   sink = try opening open_out how.output with failure -> each close_in source; raise failure};;

(* The end of the run has reported any output that could not be written. *)
let close_files files =
  each close_in files.source;
  try each close_out files.sink with sys.Sys_error _ -> ();;

let use files wanted =
  if files.in_use <> wanted then begin
    each exchange_input files.source;
    each exchange_output files.sink;
    files.in_use <- wanted
  end;;
