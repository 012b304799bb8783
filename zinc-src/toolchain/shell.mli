(* Running other programs. *)

(* A word as the shell must be given it. *)
value quote : string -> string;;

(* The text of a variable of the environment, or "". *)
value variable : string -> string;;

(* Whether the shell finds the program that this command begins with. *)
value finds : string -> bool;;

(* Runs a command, with no input and with all that it prints on standard error. If it is
   interrupted, so is this program. *)
value succeeds : string -> bool;;

(* Gives the function a new folder, which is removed afterwards, even if this process is killed. *)
value with_scratch_folder : (string -> 'a) -> 'a;;
