(* [zinc machine]: one expression on one of the papers' machines, or on all of them. *)

#open "options";;
#open "term";;
#open "runner";;
#open "term_reader";;

type evaluation = Strict | Lazy | Lazy_unshared;;

type entry =
  {called : string; evaluates : evaluation; has : feature list;
   runs : settings -> program -> outcome};;

let machines =
  let entry (called, evaluates, has, runs) =
    {called = called; evaluates = evaluates; has = has; runs = runs}
  and everything = [Tuples; Strings; Constructors; Exception_handling] in
  map entry
    ["krivine", Lazy_unshared, [], krivine.run;
     "krivine-marks", Strict, [], krivine_marks.run;
     "cam", Strict, [Tuples], cam.run;
     "secd", Strict, [Tuples], secd.run;
     "fam", Strict, everything, fam.run;
     "zam", Strict, everything, zam.run;
     "zam-list", Strict, everything, zam_list.run;
     "zam-vector", Strict, everything, zam_vector.run;
     "cam-lazy", Lazy, [Tuples], cam_lazy.run];;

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

(* A machine runs a program unless it lacks a feature. *)
type attempt = Ran of outcome | Lacks of (feature * location.t);;

let attempt m settings file announce =
  let program = translate (if m.evaluates = Lazy_unshared then By_name else By_value) file in
  match lists.find_opt (fun (feature, _) -> not (mem feature m.has)) program.needs with
    Some use -> Lacks use
  | None -> announce (); Ran (m.runs settings program);;

let lacking severity m use =
  let others = find_all (fun other -> mem (fst use) other.has) machines in
  machine_error.lacks severity m.called use (map (fun other -> other.called) others);;

let stopped severity file m = machine_error.stopped severity m.called file.term_phrases.last_at;;

(* Raises the error of a run that gave no result. *)
let result_of file m outcome =
  flush std_out;
  match outcome.ending with
    Result v -> v
  | Stuck_on (place, obstacle) ->
      diagnostic.fail (machine_error.stuck_at m.called (outcome.steps + 1) place obstacle)
  | Stopped_by limit -> diagnostic.fail (stopped diagnostic.error file m limit);;

let run_one m settings file =
  match attempt m settings file (fun () -> ()) with
    Lacks use -> diagnostic.fail (lacking diagnostic.error m use)
  | Ran outcome ->
      let result = picture.clip longest_result (result_of file m outcome) in
      do_list2 (fun name text -> do_list print_string [name; ": "; text; "\n"])
        ("result" :: count_names) (result :: counts outcome);;

let print_row name figures result =
  let cells = picture.flush_left 13 name :: map (picture.flush_right 11) figures in
  print_string (lists.join " " cells ^ "  " ^ result ^ "\n");;

let print_attempt = function
    (m, Lacks (feature, _)) ->
      print_row m.called ["-"; "-"; "-"] ("(no " ^ machine_error.feature_name feature ^ ")")
  | (m, Ran outcome) ->
      print_row m.called (counts outcome)
        (match outcome.ending with
           Result v -> picture.clip longest_in_table v
         | Stuck_on (_, machine_error.Uncaught exn) ->
             picture.clip longest_in_table (picture.text ("(uncaught " ^ exn ^ ")"))
         | Stuck_on _ -> "(stuck)"
         | Stopped_by _ -> "(stopped)");;

(* A lazy machine can take far more steps or memory, which is a finding and not a failure. *)
let judge file = function
    (m, Ran {ending = Stopped_by limit}) when m.evaluates <> Strict ->
      diagnostic.report (stopped diagnostic.warning file m limit)
  | (m, Ran outcome) -> let _ = result_of file m outcome in ()
  | (_, Lacks _) -> ();;

let run_all settings file =
  let run m =
    let announce () = if settings.tracing then print_string ("== " ^ m.called ^ " ==\n") in
    (m, attempt m settings file announce) in
  let attempts = lists.map_in_order run machines in
  print_row "machine" count_names "result";
  do_list print_attempt attempts;
  flush std_out;
  (* One warning is enough: the table shows the other refusals. *)
  (match lists.find_map (function (m, Lacks use) -> Some (m, use) | _ -> None) attempts with
     Some (m, use) -> diagnostic.report (lacking diagnostic.warning m use)
   | None -> ());
  let (strict, others) = partition (fun (m, _) -> m.evaluates = Strict) attempts in
  do_list (judge file) (rev strict @ others);;

let perform line =
  match options.operands line with
    [name; file] ->
      let run = if name = "all" then run_all else run_one (find_machine name) in
      let settings = settings_of line in
      run settings (term_phrases.file (source.read file))
  | _ :: _ :: extra :: _ ->
      complain ("expected only a machine and a file, but `" ^ extra ^ "` follows")
  | _ -> complain "expected a machine and a file";;

let command =
  options.perform
    {name = "zinc machine"; usage = "NAME FILE [OPTION...]"; passes_on = false;
     about = "Runs the expression in FILE on an abstract machine, and counts its steps, closures\n\
              and heap words. Types, exceptions and definitions may precede the expression.\n\
              All machines have integers, booleans and lists. The CAMs and the SECD add\n\
              tuples; the FAM and the ZAMs also strings, constructors and exceptions.\n\
              NAME is `all`, to compare the machines, or one of:\n\n  "
             ^ lists.join ", " names;
     flags = [trace_flag; max_steps_flag]}
    perform;;
