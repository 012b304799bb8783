(* The table of commands. *)

(* What a command may want of the program. *)
type order =
    Start of launch.t * stepping.pace
  | Resume of stepping.pace * int       (* so many times *)
  | Quit;;

type command =
  {name : string;
   short : string list;                 (* besides any beginning of the name that is its alone *)
   usage : string;
   meaning : string;
   repeats : bool;                      (* by an empty line, on a terminal *)
   (* Reads the rest of the line. Raises [diagnostic.Error]. *)
   obey : debug_session.t -> command_text.t -> order option};;

(* A function, so that the other commands of zinc do not build it when they start. *)
value all : unit -> command list;;

(* Raises [diagnostic.Error] if the word names none, or several. *)
value named : command_text.word -> command;;
