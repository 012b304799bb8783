(* The debugger's loop. Start reading here: [debug_commands] has what the user can ask, and
   [instrument] what is done to the program.

   The program runs in the debugger's own process. It stops by calling the debugger, which reads
   commands on top of the program's stack, and it goes on when that call returns. *)

(* The strings are the main source and the program's arguments. *)
value run : debuggee.program -> string -> string list -> unit;;
