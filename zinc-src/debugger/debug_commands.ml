#open "debug_session";;
#open "command_text";;

type command =
  {name : string;
   short : string list;                 (* besides any beginning of its name that is its alone *)
   usage : string;
   meaning : string;
   repeats : bool;                      (* by an empty line, on a terminal *)
   obey : debug_session.t -> command_text.t -> order option};;

(* Breakpoints *)

let break s line =
  let (word, place) =
    match peek line with
      Some {word = "if"} | None when s.chosen != None ->
        let here = (call_stack.site s.info (inspection.chosen s)).debug_info.line in
        (whole line, source_places.Line ([here.debug_info.file], here.debug_info.number))
    | _ ->
        let word = required line "FILE:LINE, or the name of a function" in
        (word, source_places.read s.info (current_file s) word) in
  let compile site =
    inspection.expression s line (Some predefined.bool_type) (evaluation.at_site site) in
  breakpoints.add s.breakpoints word place
    (match next line with
       None -> None
     | Some {word = "if"} -> Some {breakpoints.written = rest line; breakpoints.compile = compile}
     | Some other -> refuse other "expected `if` and a condition");;

let rec delete s line =
  match next line with
    None -> breakpoints.delete_all s.breakpoints
  | Some word -> breakpoints.delete s.breakpoints word; if peek line != None then delete s line;;

let info s line =
  let word = required line "`breakpoints` or `locals`" in
  if strings.holds_at "locals" 0 word.word then inspection.locals s line
  else if strings.holds_at "breakpoints" 0 word.word then (finish line; breakpoints.print s.breakpoints)
  else refuse word "expected `breakpoints` or `locals`";;

let redefine s line =
  let named =
    match peek line with
      Some {word = "let"} -> None
    | _ -> Some (required line "a definition, as in `let f x = ...`") in
  let home = (place s).evaluation.around.debug_info.home in
  let names = redefinition.add s.redefinitions home named (rest line) in
  redefinition.install s.redefinitions s.run;
  breakpoints.arm s.breakpoints (state s);
  do_list (fun name -> print_endline (name ^ " is redefined.")) names;;

(* Running *)

let start pace s line = Some (Start (launch.read s.launch line, pace));;

let resume pace s line =
  if s.stage == Not_running then (let _ = inspection.chosen s in ());
  match pace with
    stepping.Step | stepping.Next -> Some (Resume (pace, count line))
  | stepping.Finish when s.stage == Stopped && (call_stack.running (inspection.chosen s)).debug_probe.depth = 1
                         && (call_stack.site s.info (inspection.chosen s)).debug_info.routine.debug_info.language == None ->
      diagnostic.fail (diagnostic.plain_error "this is the outermost frame, so it returns to no other")
  | _ -> finish line; Some (Resume (pace, 1));;

(* The table *)

let staying action s line = action s line; None;;

let entry name short usage meaning repeats obey =
  {name = name; short = short; usage = usage; meaning = meaning; repeats = repeats; obey = obey};;

let help_text commands =
  let row c = (lists.join ", " (c.name :: c.short) ^ " " ^ c.usage, c.meaning) in
  strings.columns (map row commands);;

let named commands word =
  let is_called c = mem word.word (c.name :: c.short) and begins c = strings.holds_at c.name 0 word.word in
  match find_all is_called commands, find_all begins commands with
    [only], _ -> only
  | _, [only] -> only
  | _, [] ->
      diagnostic.error word.at ("unknown command " ^ wording.quote word.word)
      |> diagnostic.suggest word.word (map (fun c -> c.name) commands)
      |> diagnostic.help "`help` lists the commands"
      |> diagnostic.fail
  | _, several ->
      refuse word ("this begins more than one command: " ^ wording.enumerate (map (fun c -> c.name) several));;

let rec commands () =
  [entry "break" ["b"] "PLACE [if EXPR]" "stop at FILE:LINE, at LINE, or in the function NAME" false (staying break);
   entry "delete" ["d"] "[N...]" "remove these breakpoints, or all" false (staying delete);
   entry "run" ["r"] "[ARG...] [<FILE] [>FILE]" "start the program, or start it again" false (start stepping.Continue);
   entry "start" [] "[the same]" "likewise, and stop at its first line" false (start stepping.Step);
   entry "continue" ["c"] "" "go on" true (resume stepping.Continue);
   entry "step" ["s"] "[N]" "go to the next line, into calls" true (resume stepping.Step);
   entry "next" ["n"] "[N]" "go to the next line, over calls" true (resume stepping.Next);
   entry "finish" [] "" "go on until this frame returns, and show its result" true (resume stepping.Finish);
   entry "print" ["p"] "EXPR" "evaluate an expression in this frame" false (staying inspection.print);
   entry "locals" [] "" "show the variables of this frame" false (staying inspection.locals);
   entry "backtrace" ["bt"; "where"] "[N|-N]" "list the frames: the innermost N, or the outermost" false (staying inspection.backtrace);
   entry "up" [] "[N]" "choose the caller's frame" true (staying inspection.up);
   entry "down" [] "[N]" "choose the frame that it called" true (staying inspection.down);
   entry "frame" ["f"] "[N]" "choose a frame by its number" false (staying inspection.frame);
   entry "list" ["l"] "[PLACE[,LINE]]" "show the source" true (staying inspection.list);
   entry "info" ["i"] "breakpoints|locals" "list those" false (staying info);
   entry "redefine" [] "[MODULE] let f = ..." "replace a global function, for all its callers" false (staying redefine);
   entry "help" ["h"] "[COMMAND]" "show this text" false (staying help);
   entry "quit" ["q"] "" "end the program, and leave" false (fun _ line -> finish line; Some Quit)]

and help _ line =
  print_string
    (match next line with
       Some word -> help_text [named (commands ()) word]
     | None -> help_text (commands ()) ^ "A line that ends in \\ is continued by the next.\n");;

(* Reading *)

type t =
  {session : debug_session.t;
   on_terminal : bool;
   mutable lines : int;                 (* read so far *)
   mutable again : string};;            (* what an empty line means *)

let new session = {session = session; on_terminal = terminal.is_present (); lines = 0; again = ""};;

(* Without a terminal, there is no other way to end a wait for input than Ctrl-C. *)
let rec read_text t prompt =
  let line =
    if t.on_terminal then terminal.command prompt (map (fun c -> c.name) (commands ())) (names t.session)
    else try live_code.as_user (fun () -> input_line std_in) with live_code.Raised _ -> raise End_of_file in
  let line = if host.has_suffix line "\r" then filename.chop_suffix line "\r" else line in
  t.lines <- t.lines + 1;
  if not host.has_suffix line "\\" then line
  else filename.chop_suffix line "\\" ^ "\n" ^ read_text t "> ";;

let obey t number text =
  let line = command_text.new number (if text = "" then t.again else text) in
  t.again <- "";
  if strings.holds_at (rest line) 0 "#" then None else
  match verb line with
    None -> None
  | Some word ->
      let command = named (commands ()) word in
      if command.repeats && t.on_terminal then t.again <- command.name;
      command.obey t.session line;;

let rec converse t =
  let top = t.session.top and number = t.lines + 1 in
  let order =
    try
      top_phrase.settle top;
      let text = read_text t "(zinc) " in
      top_phrase.reporting top (fun () -> obey t number text)
    with
      End_of_file -> Some Quit
    | live_code.Raised sys.Break -> print_newline (); None
    | top_phrase.Stopped -> None in
  match order with Some given -> given | None -> converse t;;
