#open "debug_info";;
#open "debug_session";;

let refuse message = diagnostic.fail (diagnostic.plain_error message);;

let require_running t =
  if not t.is_running then
    diagnostic.plain_error "the program is not running"
    |> diagnostic.help "`run` starts it, and `start` stops it at its first line"
    |> diagnostic.fail;;

let chosen t =
  require_running t;
  match t.chosen with Some shown -> shown | None -> refuse "no function of the program is running";;

(* Values *)

let variables t =
  match t.chosen with
    Some shown -> shown.call_stack.frame.debug_probe.variables
  | None -> obj.repr ();;

let local_shown_as place name =
  frame_scope.variables place.evaluation.locals
  |> lists.find_opt (fun v -> v.frame_scope.local.shown_as = name);;

let expression t command expected place =
  let name_for {command_text.word = dollar; command_text.at = at} =
    match local_shown_as place dollar with
      Some v -> v.frame_scope.local.name
    | None ->
        diagnostic.error at (strings.quote dollar ^ " has no value here")
        |> diagnostic.note "the action of a grammar has only those that it uses"
        |> diagnostic.fail in
  evaluation.compile t.info place expected (command_text.rest_as_code command name_for);;

let named_value t name (v : frame_scope.variable) =
  (name, v.frame_scope.local.local_type, v.frame_scope.read (variables t));;

(* A name alone need not be one that ZINC allows, and its value may hold RML 1's unknowns. *)
let print t command =
  match local_shown_as (place t) (command_text.rest command) with
    Some v -> show t [named_value t "-" v]
  | None ->
      let e = expression t command None (place t) in
      let evaluate = evaluation.prepare t.run e in
      let x = live_code.as_user (fun () -> evaluate (variables t)) in
      end_line ();
      show t [("-", evaluation.type_of e, x)];;

let locals t command =
  command_text.finish command;
  match frame_scope.variables (call_stack.site t.info (chosen t)).blocks with
    [] -> print_endline "No locals."
  | all ->
      (* A grammar's actions bind theirs from the last. *)
      let name v = v.frame_scope.local.shown_as in
      let (dollars, others) = partition (fun v -> strings.begins_with (name v) "$") all in
      show t (map (fun v -> named_value t (name v) v) (rev dollars @ others));;

(* Frames *)

let shown_first = 90 and shown_last = 10;;

let backtrace t command =
  let _ = chosen t and count = call_stack.count (state t)
  and print = call_stack.print t.info (state t) in
  match command_text.next command with
    None when count > shown_first + shown_last ->
      print 0 shown_first;
      print_endline ("    ... " ^ strings.counted (count - shown_first - shown_last) "more frame");
      print (count - shown_last) count
  | None -> print 0 count
  | Some word ->
      command_text.finish command;
      match command_text.split '-' word with
        Some ({command_text.word = ""}, digits) -> print (count - command_text.number digits) count
      | _ -> print 0 (command_text.number word);;

let go_to t number =
  match call_stack.nth (state t) number with
    Some shown -> choose t shown (call_stack.heading t.info shown)
  | None -> refuse ("there is no frame " ^ string_of_int number);;

let frame t command =
  let now = (chosen t).call_stack.number in
  let wanted =
    match command_text.next command with Some word -> command_text.number word | None -> now in
  command_text.finish command;
  go_to t wanted;;

let up t command =
  let now = (chosen t).call_stack.number and last = call_stack.count (state t) - 1 in
  let count = command_text.count command in
  if now = last then refuse "this is the outermost frame";
  go_to t (min last (now + count));;

let down t command =
  let now = (chosen t).call_stack.number in
  let count = command_text.count command in
  if now = 0 then refuse "this is the innermost frame";
  go_to t (max 0 (now - count));;

(* The source *)

let lines_listed = 10;;

let list t command =
  let around line = {file = line.file; number = max 1 (line.number - lines_listed / 2)} in
  let of_place = function
      source_places.Line (files, number) -> {file = hd files; number = number}
    | named ->
        let first = site t.info (hd (source_places.stops t.info named)) in
        match first.routine.defined_at with Some line -> line | None -> first.line in
  let read word = of_place (source_places.read t.info (current_file t) word) in
  let from first last =
    let next = source_places.print_lines t.info first.file first.number last in
    (match table.find_opt t.info.texts first.file with
       Some None -> refuse ("cannot read " ^ first.file)
     | _ -> ());
    if next = first.number then refuse ("there are no such lines in " ^ first.file);
    t.listed <- Some {file = first.file; number = next} in
  let page first = from first (first.number + lines_listed - 1) in
  let word = command_text.next command in
  command_text.finish command;
  match word, t.listed, t.chosen with
    Some word, _, _ ->
      (match command_text.split ',' word with
         None -> page (around (read word))
       | Some (first, last) ->
           let {file = file; number = number} = read first in
           from {file = file; number = max 1 number} (command_text.number last))
  | None, Some next, _ -> page next
  | None, None, Some shown -> page (around (call_stack.site t.info shown).line)
  | None, None, None -> page {file = t.main_file; number = 1};;
