(* The parser generator with ocamlyacc's command line, count lines and exit statuses, for the tools
   that call ocamlyacc. [command name arguments] gives the exit status; [name] is what messages call
   the command. *)

value command : string -> string list -> int;;
