#open "debug_info";;
#open "debug_session";;

let print_result s frame x =
  let {routine = routine} = site s.info frame.debug_probe.site in
  match routine.result with
    _ when routine.language != None && debuggee.is_rml_failure s.run x ->
      print_endline (routine.routine_name ^ " has failed.")
  | Some t -> print_endline (routine.routine_name ^ " has returned:"); show s [("-", t, x)]
  | None -> ();;

let print_reason s = function
    Breakpoint number -> print_string ("Breakpoint " ^ string_of_int number ^ ", ")
  | Stepped -> ()
  | Returned (frame, x) -> print_result s frame x
  | Unwound -> print_endline "An exception has left the frame, and is caught here."
  | Interrupted -> print_endline "Interrupted."
  | Bad_condition failure -> print_endline "A breakpoint's condition has no answer."; raise failure
  | Uncaught escaped ->
      show_exception s escaped;
      if call_stack.is_full (state s) then
        print_endline "The stack ran out: a recursion is endless, or too deep.";;

let print s reason =
  s.chosen <- call_stack.nth (state s) 0;
  end_line ();
  (try top_phrase.reporting s.top (fun () -> print_reason s reason) with top_phrase.Stopped -> ());
  match s.chosen with
    Some shown -> choose s shown (call_stack.describe (call_stack.site s.info shown))
  | None -> ();;
