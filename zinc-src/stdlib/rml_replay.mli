(* Internal: finding out why an RML program failed, at no cost until it has. Rules are determinate,
   so a second run fails in the same way. That is another process, compiled with --why, whose output
   is thrown away. It gives up if it takes much more time or memory than the first did. *)

(* As [rml_runtime.start]. The string is a shell command that runs the program with --why. *)
value start : string -> (string list -> unit) -> unit;;

(* For a traced run, which may be such a replay: [prepare] comes first, [step] with each call, and
   [finish] writes the report of its failure and exits. *)
value prepare : unit -> unit
and step : unit -> unit
and finish : string -> unit;;
