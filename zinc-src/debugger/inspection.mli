(* The commands that look at the program, and leave it where it is. Each reads the rest of its
   line, and raises [diagnostic.Error] if that is wrong. *)

value print : debug_session.t -> command_text.t -> unit
and locals : debug_session.t -> command_text.t -> unit
and backtrace : debug_session.t -> command_text.t -> unit
and frame : debug_session.t -> command_text.t -> unit
and up : debug_session.t -> command_text.t -> unit
and down : debug_session.t -> command_text.t -> unit
and list : debug_session.t -> command_text.t -> unit;;

(* These refuse if the program is not running, and the second if no frame is chosen. *)
value require_running : debug_session.t -> unit
and chosen : debug_session.t -> call_stack.t;;

(* The rest of the command as an expression for this place, of the type if one is given. *)
value expression :
  debug_session.t -> command_text.t -> types.t option -> evaluation.place -> evaluation.t;;
