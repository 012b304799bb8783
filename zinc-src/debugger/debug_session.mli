(* What the commands of one session share. *)

type t =
  {program : debuggee.program;
   info : debug_info.t;
   main_file : string;
   top : top_phrase.t;                  (* for its printer *)
   breakpoints : breakpoints.t;
   redefinitions : redefinition.t;
   mutable launch : launch.t;
   mutable run : debuggee.t;            (* the latest, or one that is never started *)
   mutable is_running : bool;
   mutable chosen : call_stack.t option;
   mutable listed : debug_info.line option};;   (* where `list` goes on *)

(* The strings are the main source and the program's arguments. *)
value new : debuggee.program -> string -> string list -> t;;

value state : t -> debug_probe.state;;

(* Tells the run of the breakpoints and the redefinitions. *)
value make_ready : t -> unit;;

(* Chooses a frame, and shows its line after this heading. *)
value choose : t -> call_stack.t -> string -> unit;;

(* Where names are looked for: in the chosen frame, or else at the end of the main module. *)
value place : t -> evaluation.place;;

value current_file : t -> string;;

(* As [top_phrase.reply_values], with the names of [place]. *)
value show : t -> (string * types.t * obj.obj) list -> unit
and show_exception : t -> exn -> unit;;

(* Ends a line that the program has left open. *)
value end_line : unit -> unit;;

(* The words that Tab may complete, after a command's name. *)
value names : t -> string list;;
