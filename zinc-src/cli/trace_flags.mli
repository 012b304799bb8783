(* The flags by which an RML program explains its run. *)

value why : options.flag
and derivation : options.flag;;

(* [obey line program file otherwise]: what the flags ask of the program whose main source is that
   file, or [otherwise] if neither is given. *)
value obey : options.t -> sources.t -> string -> rml_tracing.mode -> unit;;

(* For [zinc run] with these arguments: after a failure, it runs again with --why. *)
value replay : string list -> rml_tracing.mode;;
