(* One run of the program. It is loaded into the machine that the debugger runs on, with a copy of
   the library that is its alone, and stays there after it has ended. *)

(* The objects are as [link.with_mutual] takes them. *)
type program = {info : debug_info.t; plain : objfile.t list; mutual : objfile.t list};;

type t;;

(* Nothing has run yet. *)
value new : program -> t;;

value info : t -> debug_info.t
and live : t -> live_code.t
and state : t -> debug_probe.state;;

(* Runs the modules in turn. Raises [live_code.Raised] for an uncaught exception. *)
value execute : t -> unit;;

(* Refuses code that reads a global of the program before that has its value. *)
value require_values : t -> lambda.global list -> unit;;

(* Whether this is what a relation gives when it fails. *)
value is_rml_failure : t -> obj.obj -> bool;;

(* Calls code of the debugger's making, which stops nowhere and leaves the frames as they are. *)
value aside : t -> (unit -> 'a) -> 'a;;
