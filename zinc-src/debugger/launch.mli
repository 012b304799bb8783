(* How the program is started: its arguments, and the files that stand for its standard input and
   output. *)

type t = {arguments : string list; input : string option; output : string option};;

(* From the rest of a command: ARGUMENT... < FILE > FILE. With nothing there it is as last time, and
   without an argument it keeps the arguments. Raises [diagnostic.Error]. *)
value read : t -> command_text.t -> t;;

type files;;

(* Raises [diagnostic.Error]. *)
value open_files : t -> files
and close_files : files -> unit;;

(* Says whether they, or the debugger's own, are now the standard input and output. *)
value use : files -> bool -> unit;;
