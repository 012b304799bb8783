#open "debug_session";;
#open "debug_commands";;

(* See runtime/primitives/supervision.cpp. Within [supervise], [exit] ends only the program. *)
value supervise : string vect -> (unit -> unit) -> int = 2 "supervise"
and divert_interrupts : (unit -> unit) option -> unit = 1 "divert_interrupts"
and is_supervised : unit -> bool = 1 "is_supervised";;

(* A run, while it lasts. *)
type t =
  {session : debug_session.t;
   reader : debug_commands.t;
   files : launch.files;
   stepper : stepping.t;
   mutable repeated : stepping.pace * int;      (* the steps that are still to be taken *)
   mutable in_condition : bool;
   mutable interrupted : bool;                  (* and has yet to stop for that *)
   mutable ended_by : order option};;

type reason =
    Breakpoint of int
  | Stepped
  | Returned of debug_info.routine * obj.obj
  | Interrupted
  | Bad_condition of exn
  | Uncaught of exn;;

(* Stops *)

let is_stack_full s = (state s).debug_probe.innermost.debug_probe.depth = debug_probe.deepest;;

let show_result s (routine : debug_info.routine) x =
  if routine.debug_info.language != None && debuggee.is_rml_failure s.run x then
    print_endline (routine.debug_info.routine_name ^ " has failed.")
  else begin
    print_endline (routine.debug_info.routine_name ^ " has returned:");
    show s "-" routine.debug_info.result x
  end;;

let announce s reason =
  let innermost = call_stack.nth (state s) 0 in
  s.chosen <- innermost;
  end_line ();
  (try
     top_phrase.reporting s.top (fun () ->
       match reason with
         Breakpoint number -> print_string ("Breakpoint " ^ string_of_int number ^ ", ")
       | Stepped -> ()
       | Returned (routine, x) -> show_result s routine x
       | Interrupted -> print_endline "Interrupted."
       | Bad_condition failure -> print_endline "A breakpoint's condition has no answer."; raise failure
       | Uncaught escaped -> 
           show_exception s escaped;
           if is_stack_full s then
             print_endline "The stack ran out: a recursion is endless, or too deep.")
   with top_phrase.Stopped -> ());
  match innermost with
    Some shown -> choose s shown (call_stack.describe (call_stack.site s.info shown))
  | None -> ();;

let go_on t pace count =
  let s = t.session in
  let frame = match s.chosen with Some shown -> call_stack.running shown | None -> (state s).debug_probe.root in
  t.repeated <- (pace, count - 1);
  breakpoints.arm s.breakpoints (state s);
  stepping.begin_at t.stepper (state s) pace frame;;

(* These two hand the terminal, the standard files and Ctrl-C over. *)
let rec to_program t =
  top_phrase.settle t.session.top;
  launch.use t.files true;
  divert_interrupts (Some (on_interrupt t))

and to_debugger t =
  divert_interrupts None;
  (try flush std_out; flush std_err with sys.Sys_error _ -> ());
  launch.use t.files false

(* A child that the program has forked does not stop. *)
and pause t reason = if is_supervised () then talk t reason

and talk t reason =
  let s = t.session in
  live_code.as_system (fun () ->
    to_debugger t;
    t.interrupted <- false;
    s.stage <- (match reason with Uncaught _ -> Dying | _ -> Stopped);
    announce s reason;
    let order =
      match reason, t.repeated with
        Stepped, (pace, count) when count > 0 -> Resume (pace, count)
      | _ -> converse t.reader in
    (match order with Resume (pace, count) -> go_on t pace count | _ -> t.ended_by <- Some order);
    to_program t;
    if t.ended_by != None then debuggee.aside s.run (fun () -> exit 0))

(* A function that has only just begun is let go on to its first stop, where it has its variables. *)
and on_interrupt t () =
  let probe = state t.session in
  let {debug_probe.site = site; debug_probe.depth = depth} = probe.debug_probe.innermost in
  if t.in_condition then raise sys.Break
  else if depth > 0 && (debug_info.site t.session.info site).debug_info.role == debug_info.Entry then begin
    t.interrupted <- true;
    probe.debug_probe.depth_limit <- max_int
  end else pause t Interrupted;;

exception No_answer of exn;;

(* It is evaluated as part of the program, since a change of hands would take longer. *)
let holds t frame condition =
  let run = t.session.run in
  let attempt action = try action () with failure -> t.in_condition <- false; raise (No_answer failure) in
  let evaluate =
    attempt (fun () ->
      if evaluation.is_loaded run condition then evaluation.prepare run condition
      else live_code.as_system (fun () -> evaluation.prepare run condition)) in
  attempt (fun () ->
    t.in_condition <- true;
    let answer = try evaluate frame.debug_probe.variables with escaped -> raise (live_code.Raised escaped) in
    t.in_condition <- false;
    (obj.magic_obj answer : bool));;

let on_stop t frame previous =
  let s = t.session in
  let reason =
    try
      match breakpoints.reached s.breakpoints (holds t frame) frame.debug_probe.site previous with
        Some number -> Some (Breakpoint number)
      | None when t.interrupted -> Some Interrupted
      | None -> if stepping.stops_here t.stepper s.info (state s) frame previous then Some Stepped else None
    with
      No_answer (live_code.Raised sys.Break) -> Some Interrupted
    | No_answer failure -> Some (Bad_condition failure) in
  match reason with Some why -> pause t why | None -> ();;

let on_return t frame x =
  if stepping.stops_after t.stepper (state t.session) frame then
    pause t (Returned ((debug_info.site t.session.info frame.debug_probe.site).debug_info.routine, x));;

(* Runs *)

let execute t () =
  let s = t.session in
  try live_code.as_system (fun () -> debuggee.execute s.run) with
    live_code.Raised escaped ->
      if (match escaped with Out_of_memory -> true | _ -> false) && not is_stack_full s then begin
        call_stack.forget_middle (state s);
        gc.full_major ()
      end;
      if not is_supervised () then raise escaped;
      pause t (Uncaught escaped);
      debuggee.aside s.run (fun () -> exit 2)
  | diagnostic.Error problem -> diagnostic.report problem; exit 1;;

(* Gives the order that cut it short, if one did. *)
let one_run s reader how pace =
  let files = launch.open_files how in
  let t =
    {session = s; reader = reader; files = files; stepper = stepping.new (); repeated = (pace, 0);
     in_condition = false; interrupted = false; ended_by = None} in
  s.launch <- how;
  s.run <- debuggee.new s.program;
  s.chosen <- None;
  redefinition.install s.redefinitions s.run;
  (state s).debug_probe.on_stop <- on_stop t;
  (state s).debug_probe.on_return <- on_return t;
  go_on t pace 1;
  to_program t;
  let command_line = vect_of_list (s.main_file :: how.launch.arguments) in
  let status = live_code.as_user (fun () -> supervise command_line (execute t)) in
  to_debugger t;
  s.stage <- Not_running;
  s.chosen <- None;
  end_line ();
  launch.close_files files;
  if t.ended_by == None then
    print_endline
      (if status = 0 then "The program has exited normally."
       else "The program has exited with status " ^ string_of_int status ^ ".");
  t.ended_by;;

let run program file arguments =
  let s = debug_session.new program file arguments in
  let reader = debug_commands.new s in
  let rec follow = function
      Start (how, pace) ->
        let cut_short =
          try top_phrase.reporting s.top (fun () -> one_run s reader how pace)
          with top_phrase.Stopped -> None in
        follow (match cut_short with Some order -> order | None -> converse reader)
    | Resume _ | Quit -> () in
  divert_interrupts None;
  redefinition.install s.redefinitions s.run;
  breakpoints.arm s.breakpoints (state s);
  if terminal.is_present () then print_endline ("Debugging " ^ file ^ ". `help` lists the commands.");
  follow (converse reader);;
