(* What the debugger says when the program stops. *)

type reason =
    Breakpoint of int
  | Stepped
  | Returned of debug_probe.frame * obj.obj
  | Unwound                             (* the frame that was to return *)
  | Interrupted
  | Bad_condition of exn                (* as [top_phrase.reporting] takes it *)
  | Uncaught of exn;;

(* Says why and where, and chooses the innermost frame. *)
value print : debug_session.t -> reason -> unit;;
