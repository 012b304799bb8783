(* [zinc machine]: one expression on one of the papers' machines, or on all of them. *)

#open "options";;
#open "runner";;
#open "term_reader";;

type entry = {called : string; passes : passing; runs : settings -> term.t -> outcome};;

let machines =
  map (fun (called, passes, runs) -> {called = called; passes = passes; runs = runs})
    [("krivine", By_name, krivine.run); ("krivine-marks", By_value, krivine_marks.run);
     ("cam", By_value, cam.run); ("secd", By_value, secd.run); ("fam", By_value, fam.run);
     ("zam", By_value, zam.run); ("zam-list", By_value, zam_list.run);
     ("zam-vector", By_value, zam_vector.run)];;

let names = map (fun m -> m.called) machines;;

let default_steps = 100000000 and default_traced_steps = 1000000;;

(* Lists that share cells can print exponentially longer than they are. *)
let longest_result = 50000000 and longest_in_table = 48;;

let trace_flag =
  {flag = "--trace"; argument = ""; meaning = "print the code, then the state after each step"}
and max_steps_flag =
  {flag = "--max-steps"; argument = "N";
   meaning = "stop after N steps (" ^ string_of_int default_steps ^ "; with --trace, "
             ^ string_of_int default_traced_steps ^ ")"};;

let complain message = options.wrong (diagnostic.plain_error message);;

let settings_of line =
  let tracing = options.has line trace_flag in
  let max_steps =
    match options.optional line max_steps_flag with
      None -> if tracing then default_traced_steps else default_steps
    | Some word ->
        let n = try int_of_string word with Failure _ -> -1 in
        if n >= 0 then n
        else complain ("`--max-steps` needs a number of steps, not `" ^ word ^ "`") in
  {tracing = tracing; max_steps = max_steps};;

let find_machine name =
  match lists.find_opt (fun m -> m.called = name) machines with
    Some m -> m
  | None ->
      diagnostic.plain_error ("unknown machine `" ^ name ^ "`")
      |> diagnostic.suggest name ("all" :: names)
      |> diagnostic.note ("the machines are " ^ lists.join ", " names ^ ", and `all`")
      |> options.wrong;;

let counts outcome =
  map string_of_int [outcome.steps; heap.closures outcome.counters; heap.words outcome.counters];;

let count_names = ["steps"; "closures"; "heap words"];;

(* Raises the error of a run that gave no result. *)
let result_of e m outcome =
  flush std_out;
  match outcome.ending with
    Result v -> v
  | Stuck_on (place, obstacle) ->
      diagnostic.fail (machine_error.stuck_at m.called (outcome.steps + 1) place obstacle)
  | Stopped_by limit ->
      diagnostic.fail (machine_error.stopped diagnostic.error m.called e.ast.at limit);;

let run_one m settings e =
  let outcome = m.runs settings (translate m.passes e) in
  let result = picture.clip longest_result (result_of e m outcome) in
  do_list2 (fun name text -> do_list print_string [name; ": "; text; "\n"])
    ("result" :: count_names) (result :: counts outcome);;

let print_row name figures result =
  let cells = picture.flush_left 13 name :: map (picture.flush_right 11) figures in
  print_string (lists.join " " cells ^ "  " ^ result ^ "\n");;

let print_outcome (m, outcome) =
  print_row m.called (counts outcome)
    (match outcome.ending with
       Result v -> picture.clip longest_in_table v
     | Stuck_on _ -> "(stuck)"
     | Stopped_by _ -> "(stopped)");;

(* Calling by name can take exponentially longer, which is a finding and not a failure. *)
let judge e (m, outcome) =
  match outcome.ending with
    Stopped_by limit when m.passes = By_name ->
      flush std_out;
      diagnostic.report (machine_error.stopped diagnostic.warning m.called e.ast.at limit)
  | _ -> let _ = result_of e m outcome in ();;

let run_all settings e =
  let run m =
    let t = translate m.passes e in
    if settings.tracing then print_string ("== " ^ m.called ^ " ==\n");
    (m, m.runs settings t) in
  let outcomes = lists.map_in_order run machines in
  print_row "machine" count_names "result";
  do_list print_outcome outcomes;
  do_list (judge e) (rev outcomes);;

let perform line =
  match options.operands line with
    [name; file] ->
      let run = if name = "all" then run_all else run_one (find_machine name) in
      let settings = settings_of line in
      run settings (expression (source.read file))
  | _ :: _ :: extra :: _ ->
      complain ("expected only a machine and a file, but `" ^ extra ^ "` follows")
  | _ -> complain "expected a machine and a file";;

let command =
  options.perform
    {name = "zinc machine"; usage = "NAME FILE [OPTION...]"; passes_on = false;
     about = "Runs the expression in FILE on an abstract machine, and counts its steps, closures\n\
              and heap words. NAME is `all`, to compare the machines, or one of:\n\n  "
             ^ lists.join ", " names;
     flags = [trace_flag; max_steps_flag]}
    perform;;
