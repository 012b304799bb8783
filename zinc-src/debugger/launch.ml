#open "command_text";;

value exchange_input : in_channel -> unit = 1 "exchange_input"
and exchange_output : out_channel -> unit = 1 "exchange_output";;

let read last command =
  let arguments = ref [] and input = ref None and output = ref None in
  let rec read_words () =
    match next command with
      None -> ()
    | Some {word = word; at = at} ->
        let file () =
          if string_length word > 1 then Some (sub_string word 1 (string_length word - 1))
          else Some (required command "the name of a file").word in
        (match (source.text at.location.source).[at.location.start] with
           '<' -> input := file ()
         | '>' when strings.holds_at word 0 ">>" -> refuse {word = word; at = at} "only `<` and `>` redirect"
         | '>' -> output := file ()
         | _ -> arguments := word :: !arguments);
        read_words () in
  if peek command == None then last else begin
    read_words ();
    {arguments = (if !arguments == [] then last.arguments else rev !arguments); input = !input; output = !output}
  end;;

type files = {source : in_channel option; sink : out_channel option};;

let each action = function Some channel -> action channel | None -> ();;

let opening action = function
    None -> None
  | Some file ->
      if files.is_folder file then diagnostic.fail (diagnostic.plain_error (file ^ " is a folder"));
      try Some (action file) with sys.Sys_error cause ->
        diagnostic.fail (diagnostic.plain_error ("cannot open " ^ cause));;

let open_files how =
  let source = opening open_in how.input in
  {source = source; sink = try opening open_out how.output with failure -> each close_in source; raise failure};;

let close_files files =
  each close_in files.source;
  try each close_out files.sink with sys.Sys_error cause ->
    diagnostic.fail (diagnostic.plain_error ("the program's output was lost: " ^ cause));;

let exchange files = each exchange_input files.source; each exchange_output files.sink;;
