(* [zinc lex] and zinclex. [command name arguments] gives the exit status; [name] is what messages
   call the command. *)

value command : string -> string list -> int;;
