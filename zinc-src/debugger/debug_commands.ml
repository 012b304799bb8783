#open "debug_session";;
#open "command_text";;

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
    (match verb line with
       None -> None
     | Some {word = "if"} -> Some {breakpoints.written = rest line; breakpoints.compile = compile}
     | Some other -> refuse other "expected `if` and a condition");;

let rec delete s line =
  match next line with
    None -> breakpoints.delete_all s.breakpoints
  | Some word -> breakpoints.delete s.breakpoints word; if peek line != None then delete s line;;

let info s line =
  let word = required line "`breakpoints` or `locals`" in
  if strings.begins_with "locals" word.word then inspection.locals s line
  else if strings.begins_with "breakpoints" word.word then begin
    finish line;
    breakpoints.print s.breakpoints
  end else refuse word "expected `breakpoints` or `locals`";;

let redefine s line =
  let named =
    match peek line with
      Some {word = "let"} -> None
    | _ -> Some (required line "a definition, as in `let f x = ...`") in
  let home = (place s).evaluation.around.debug_info.home in
  let names = redefinition.add s.redefinitions home named (rest line) in
  make_ready s;
  do_list (fun name -> print_endline (name ^ " is redefined.")) names;;

(* Running *)

let start pace s line = Some (Start (launch.read s.launch line, pace));;

let resume pace s line =
  inspection.require_running s;
  match pace with
    stepping.Step | stepping.Next -> Some (Resume (pace, count line))
  | stepping.Continue -> finish line; Some (Resume (pace, 1))
  | stepping.Finish ->
      let {debug_info.routine = routine} = call_stack.site s.info (inspection.chosen s) in
      finish line;
      if routine.debug_info.result == None then
        refuse (whole line) "this is the outermost frame, so it returns to no other";
      Some (Resume (pace, 1));;

let quit _ line = finish line; Some Quit;;

(* The table *)

let among commands word =
  let is_called c = mem word.word (c.name :: c.short) and names = map (fun c -> c.name) in
  match find_all is_called commands,
        find_all (fun c -> strings.begins_with c.name word.word) commands with
    [only], _ -> only
  | _, [only] -> only
  | _, [] ->
      diagnostic.error word.at ("unknown command " ^ strings.quote word.word)
      |> diagnostic.suggest word.word (names commands)
      |> diagnostic.help "`help` lists the commands"
      |> diagnostic.fail
  | _, several ->
      refuse word ("this begins more than one command: " ^ wording.enumerate (names several));;

let help commands line =
  let row c = (lists.join ", " (c.name :: c.short) ^ " " ^ c.usage, c.meaning) in
  print_string
    (match next line with
       Some word -> strings.columns [row (among commands word)]
     | None ->
         strings.columns (map row commands) ^ "A line that ends in \\ goes on in the next.\n");;

let entry repeats names usage meaning obey =
  {name = hd names; short = tl names; usage = usage; meaning = meaning; repeats = repeats;
   obey = obey};;

let once names = entry false names and repeating names = entry true names;;

let staying action s line = action s line; None;;

let rec all () =
  [once ["break"; "b"] "PLACE [if EXPR]" "stop at FILE:LINE, at LINE, or in the function NAME"
     (staying break);
   once ["delete"; "d"] "[N...]" "remove these breakpoints, or all" (staying delete);
   once ["run"; "r"] "[ARG...] [<FILE] [>FILE]" "start the program, or start it again"
     (start stepping.Continue);
   once ["start"] "[the same]" "likewise, and stop at its first line" (start stepping.Step);
   repeating ["continue"; "c"] "" "go on" (resume stepping.Continue);
   repeating ["step"; "s"] "[N]" "go to the next line, into calls" (resume stepping.Step);
   repeating ["next"; "n"] "[N]" "go to the next line, over calls" (resume stepping.Next);
   repeating ["finish"] "" "go on until this frame returns, and show its result"
     (resume stepping.Finish);
   once ["print"; "p"] "EXPR" "evaluate an expression in this frame" (staying inspection.print);
   once ["locals"] "" "show the variables of this frame" (staying inspection.locals);
   once ["backtrace"; "bt"; "where"] "[N|-N]" "list the frames: the innermost N, or the outermost"
     (staying inspection.backtrace);
   repeating ["up"] "[N]" "choose the caller's frame" (staying inspection.up);
   repeating ["down"] "[N]" "choose the frame that it called" (staying inspection.down);
   once ["frame"; "f"] "[N]" "choose a frame by its number" (staying inspection.frame);
   repeating ["list"; "l"] "[PLACE[,LINE]]" "show the source" (staying inspection.list);
   once ["info"; "i"] "breakpoints|locals" "list those" (staying info);
   once ["redefine"] "[MODULE] let f = ..." "replace a global function, for all its callers"
     (staying redefine);
   once ["help"; "h"] "[COMMAND]" "show this text" (staying (fun _ -> help (all ())));
   once ["quit"; "q"] "" "end the program, and leave" quit];;

let named word = among (all ()) word;;
