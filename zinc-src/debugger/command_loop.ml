#open "debug_commands";;

type t =
  {session : debug_session.t;
   on_terminal : bool;
   mutable lines : int;                 (* read so far *)
   mutable again : string};;            (* what an empty line means *)

let new session =
  let on_terminal = terminal.is_present () in
  if on_terminal then
    print_endline ("Debugging " ^ session.debug_session.main_file ^ ". `help` lists the commands.");
  {session = session; on_terminal = on_terminal; lines = 0; again = ""};;

(* On a pipe, Ctrl-C ends the input. *)
let read_line t prompt =
  if t.on_terminal then
    terminal.command prompt (map (fun c -> c.name) (all ())) (debug_session.names t.session)
  else
    try live_code.as_user (fun () -> input_line std_in)
    with live_code.Raised _ -> raise End_of_file;;

let rec read_text t prompt =
  let line = read_line t prompt in
  let line = if host.has_suffix line "\r" then filename.chop_suffix line "\r" else line in
  t.lines <- t.lines + 1;
  if not host.has_suffix line "\\" then line
  else filename.chop_suffix line "\\" ^ "\n" ^ read_text t "> ";;

let obey_text t number text =
  let line = command_text.new number (if text = "" then t.again else text) in
  t.again <- "";
  if strings.begins_with (command_text.rest line) "#" then None else
  match command_text.verb line with
    None -> None
  | Some word ->
      let command = named word in
      if command.repeats && t.on_terminal then t.again <- command.name;
      command.obey t.session line;;

let rec converse t =
  let top = t.session.debug_session.top and number = t.lines + 1 in
  let order =
    try
      top_phrase.settle top;
      let text = read_text t "(zinc) " in
      top_phrase.reporting top (fun () -> obey_text t number text)
    with
      End_of_file -> Some Quit
    | live_code.Raised sys.Break -> print_newline (); None
    | top_phrase.Stopped -> None in
  match order with Some given -> given | None -> converse t;;
