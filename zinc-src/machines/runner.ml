(* The loop around a transition function. *)

#open "listing";;
#open "operations";;
#open "machine_error";;

(* The machines' stacks are lists in our own heap, so a recursion with no end would fill the
   computer's memory before it ran out of steps. *)
let most_megabytes = 1000;;

let megabytes () = (gc.stat ()).gc.live_words / 125000;;

(* The figure includes garbage, so it must pass the limit by a margin to be worth a collection. *)
let check_memory () =
  if megabytes () > most_megabytes + most_megabytes / 4 then begin
    gc.major ();
    if megabytes () > most_megabytes then raise (Exceeded (Megabytes most_megabytes))
  end;;

(* One step may copy a whole environment, so the looks at memory are frequent. *)
let steps_between_checks = 4096;;

(* Small limits on steps leave comparisons alone. *)
let least_comparisons = 100000000;;

let drive machine settings code observe =
  let context = operations.start (max least_comparisons settings.max_steps) and steps = ref 0 in
  let rec continue state =
    match machine.final state with
      Some v -> Result (picture.plain v)
    | None ->
        if !steps = settings.max_steps then raise (Exceeded (Steps !steps));
        if !steps mod steps_between_checks = 0 then check_memory ();
        let after = machine.step context state in
        incr steps;
        if settings.tracing then observe !steps (machine.code_of state) after;
        continue after in
  let ending =
    try continue (machine.initial code) with
      Stuck (place, obstacle) -> Stuck_on (place, obstacle)
    | Exceeded limit -> Stopped_by limit in
  {ending = ending; steps = !steps; counters = context.memory};;

let execute machine settings program =
  let code = machine.compile program.term.main in
  let rows = trace_table.start machine.headings settings.max_steps in
  let observe n executed after =
    let name = instruction machine.describe executed in
    trace_table.row rows n executed.address name (machine.view after) in
  if settings.tracing then listing.print machine.describe code;
  let outcome = drive machine settings code observe in
  if settings.tracing then trace_table.finish rows;
  outcome;;
