(* The lexer generator with ocamllex's command line, messages and exit statuses, for the tools that
   call ocamllex. [command name arguments] gives the exit status; [name] is what messages call the
   command. *)

value command : string -> string list -> int;;
