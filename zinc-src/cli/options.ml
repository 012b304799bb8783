(* Command lines. A flag's argument is the next word, or is joined on: -Isrc, --depfile=a.d. *)

type t = {given : (string * string) list; words : string list};;

exception Wrong of diagnostic.t;;
exception Help_wanted;;

let wrong error = raise (Wrong error);;

let complain message = wrong (diagnostic.plain_error message);;

let is_flag word = string_length word > 1 && word.[0] = '-';;

(* A word's flag, and the argument that is joined to it. *)
let split_flag command word =
  let short = sub_string word 0 2 in
  if string_length word > 2 && exists (fun f -> f.flag = short) command.flags then
    (short, Some (strings.from word 2))
  else
    try let i = index_char word '=' in (sub_string word 0 i, Some (strings.from word (i + 1))) with
      Not_found -> (word, None);;

let find_flag command name =
  match lists.find_opt (fun f -> f.flag = name) command.flags with
    Some known -> known
  | None ->
      diagnostic.plain_error ("unknown flag `" ^ name ^ "`")
      |> diagnostic.suggest name ("--help" :: map (fun f -> f.flag) command.flags)
      |> wrong;;

let is_optional f = f.argument <> "" && f.argument.[0] = '[';;

let synopsis f =
  if f.argument = "" || is_optional f then f.flag ^ f.argument else f.flag ^ " " ^ f.argument;;

let parse command arguments =
  let rec read given words = function
      [] -> {given = rev given; words = rev words}
    | "--" :: rest -> read given (rev rest @ words) []
    | ("--help" | "-h") :: _ -> raise Help_wanted
    | word :: rest when is_flag word ->
        let (name, joined) = split_flag command word in
        let known = find_flag command name in
        let accept argument later = read ((name, argument) :: given) words later in
        (match (known.argument, joined, rest) with
           ("", None, _) -> accept "" rest
         | (_, None, _) when is_optional known -> accept "" rest
         | ("", Some _, _) -> complain ("`" ^ name ^ "` takes no argument")
         | (_, Some argument, _) when argument <> "" -> accept argument rest
         | (_, None, argument :: later) when argument <> "" -> accept argument later
         | _ -> complain ("`" ^ name ^ "` needs an argument: " ^ synopsis known))
    | word :: rest ->
        read given (word :: words) (if command.passes_on then "--" :: rest else rest) in
  read [] [] arguments;;

let resume command line arguments =
  let more = parse command arguments in
  {given = line.given @ more.given; words = more.words};;

let operands line = line.words;;

let operand line what =
  match line.words with
    [word] -> word
  | [] -> complain ("expected " ^ what)
  | _ :: extra :: _ -> complain ("expected only " ^ what ^ ", but `" ^ extra ^ "` follows");;

let has line f = mem_assoc f.flag line.given;;

let all line f = map snd (find_all (fun (name, _) -> name = f.flag) line.given);;

let optional line f =
  match all line f with
    [] -> None
  | [argument] -> Some argument
  | _ -> complain ("`" ^ f.flag ^ "` is given more than once");;

let required line f =
  match optional line f with
    Some argument -> argument
  | None -> complain ("expected `" ^ f.flag ^ " " ^ f.argument ^ "`");;

let help command =
  let row f = (synopsis f, f.meaning) in
  concat ["Usage: "; command.name; " "; command.usage; "\n\n"; command.about; "\n\nOptions:\n";
          strings.columns (map row command.flags @ [("-h, --help", "print this help")])];;

let report_wrong name error =
  diagnostic.report (error |> diagnostic.note ("`" ^ name ^ " --help` shows the usage"));
  2;;

(* What could not be written stays in the buffer, so a failure shows again at every flush. *)
let output_failure () = try flush std_out; None with sys.Sys_error cause -> Some cause;;

let leave status =
  match output_failure () with
    None -> exit status
  | Some cause ->
      (* Otherwise the runtime would try again, and report it a second time. *)
      (try close_out std_out with sys.Sys_error _ -> ());
      diagnostic.report (diagnostic.plain_error ("cannot write standard output: " ^ cause));
      exit 1;;

let perform command action arguments =
  let refused error = diagnostic.report error; 1 in
  try action (parse command arguments); 0 with
    Help_wanted -> print_string (help command); 0
  | Wrong error -> report_wrong command.name error
  | diagnostic.Error error -> refused error
  | sys.Sys_error _ when output_failure () <> None -> 1 (* reported on the way out *)
  | sys.Sys_error message -> refused (diagnostic.plain_error message)
  | Out_of_memory -> refused (diagnostic.plain_error "the compiler ran out of memory or stack");;
