#open "debug_probe";;
#open "debug_session";;
#open "debug_commands";;
#open "stop_report";;

(* See docs/internals/runtime.md. Within [supervise], [exit] ends only the program. *)
value supervise : string vect -> (unit -> unit) -> int = 2 "supervise"
and is_supervised : unit -> bool = 1 "is_supervised"
and divert_interrupts : (unit -> unit) option -> unit = 1 "divert_interrupts";;

(* A run, while it lasts. *)
type t =
  {session : debug_session.t;
   reader : command_loop.t;
   files : launch.files;
   stepper : stepping.t;
   mutable steps_left : stepping.pace * int;
   mutable in_condition : bool;
   mutable interrupted : bool;          (* and it has yet to stop for that *)
   mutable ended_by : order option};;

(* Stopping and going on *)

let go_on t pace count =
  let s = t.session in
  let frame = match s.chosen with Some shown -> call_stack.running shown | None -> (state s).root in
  t.steps_left <- (pace, count - 1);
  breakpoints.arm s.breakpoints (state s);
  stepping.begin_at t.stepper (state s) pace frame;;

(* What the program does on its way out, such as flushing [format], stops nowhere. *)
let end_program t status = debuggee.aside t.session.run (fun () -> exit status);;

(* These two hand over the standard files and Ctrl-C. *)
let to_debugger t =
  divert_interrupts None;
  (try flush std_out; flush std_err with sys.Sys_error _ -> ());
  launch.use t.files false;;

let rec to_program t =
  top_phrase.settle t.session.top;
  launch.use t.files true;
  divert_interrupts (Some (on_interrupt t))

(* A child that the program has forked does not stop. *)
and pause t reason =
  if is_supervised () then
    live_code.as_system (fun () ->
      to_debugger t;
      t.interrupted <- false;
      t.session.is_running <- true;
      stop_report.print t.session reason;
      let order =
        match reason, t.steps_left with
          Stepped, (pace, count) when count > 0 -> Resume (pace, count)
        | _ -> command_loop.converse t.reader in
      (match order with Resume (pace, count) -> go_on t pace count | _ -> t.ended_by <- Some order);
      to_program t;
      if t.ended_by != None then end_program t 0)

(* A function that has only just begun goes on to its first stop, where it has its variables. *)
and on_interrupt t () =
  let probe = state t.session in
  let role () = (debug_info.site t.session.info probe.innermost.site).debug_info.role in
  if t.in_condition then raise sys.Break
  else if probe.innermost.depth > 0 && role () == debug_info.Entry then begin
    t.interrupted <- true;
    probe.depth_limit <- max_int
  end else pause t Interrupted;;

(* What the program calls *)

exception No_answer of exn;;

(* A condition runs as part of the program, since handing over would take far longer. *)
let holds t frame condition =
  let prepare () = evaluation.prepare t.session.run condition in
  let evaluate =
    if evaluation.is_loaded t.session.run condition then prepare ()
    else try live_code.as_system prepare with failure -> raise (No_answer failure) in
  try
    t.in_condition <- true;
    let answer = evaluate frame.variables in
    t.in_condition <- false;
    (obj.magic_obj answer : bool)
  with escaped -> t.in_condition <- false; raise (No_answer (live_code.Raised escaped));;

let reason_to_stop t frame previous =
  let s = t.session in
  try
    match breakpoints.reached s.breakpoints (holds t frame) frame previous with
      Some number -> Some (Breakpoint number)
    | None when t.interrupted -> Some Interrupted
    | None when stepping.stops_here t.stepper s.info (state s) frame previous ->
        Some (if stepping.pace t.stepper == stepping.Finish then Unwound else Stepped)
    | None -> None
  with
    No_answer (live_code.Raised sys.Break) -> Some Interrupted
  | No_answer failure -> Some (Bad_condition failure);;

let on_stop t frame previous =
  match reason_to_stop t frame previous with Some reason -> pause t reason | None -> ();;

let on_return t frame x =
  if stepping.stops_after t.stepper (state t.session) frame then pause t (Returned (frame, x));;

(* Runs *)

(* Frames may be what has filled the heap. *)
let make_room probe = function
    Out_of_memory when not call_stack.is_full probe ->
      call_stack.forget_middle probe;
      gc.full_major ()
  | _ -> ();;

let execute t () =
  try live_code.as_system (fun () -> debuggee.execute t.session.run) with
    live_code.Raised escaped when not is_supervised () -> raise escaped
  | live_code.Raised escaped ->
      make_room (state t.session) escaped;
      pause t (Uncaught escaped);
      end_program t 2
  | diagnostic.Error problem -> diagnostic.report problem; end_program t 1;;

(* Gives the order that cut it short, if one did. *)
let one_run s reader how pace =
  let t =
    {session = s; reader = reader; files = launch.open_files how; stepper = stepping.new ();
     steps_left = (pace, 0); in_condition = false; interrupted = false; ended_by = None} in
  s.launch <- how;
  s.run <- debuggee.new s.program;
  make_ready s;
  (state s).on_stop <- on_stop t;
  (state s).on_return <- on_return t;
  go_on t pace 1;
  to_program t;
  let command_line = vect_of_list (s.main_file :: how.launch.arguments) in
  let status = live_code.as_user (fun () -> supervise command_line (execute t)) in
  to_debugger t;
  launch.close_files t.files;
  s.is_running <- false;
  s.chosen <- None;
  end_line ();
  if t.ended_by == None then
    print_endline
      (if status = 0 then "The program has exited normally."
       else "The program has exited with status " ^ string_of_int status ^ ".");
  t.ended_by;;

let run program file arguments =
  divert_interrupts None;
  let s = debug_session.new program file arguments in
  let reader = command_loop.new s in
  let rec follow = function
      None -> follow (Some (command_loop.converse reader))
    | Some (Start (how, pace)) ->
        follow
          (try top_phrase.reporting s.top (fun () -> one_run s reader how pace)
           with top_phrase.Stopped -> None)
    | Some (Resume _ | Quit) -> () in
  follow None;;
