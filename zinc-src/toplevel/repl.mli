(* The toplevel's loop. Start reading here; [top_phrase] follows one phrase through. *)

(* [run session optimizing compiler banner files] reads the phrases of the files, then those of
   standard input. Raises [diagnostic.Error], before it runs any, if a file cannot be read. *)
value run : units.session -> bool -> top_services.compiler -> string -> string list -> unit;;
