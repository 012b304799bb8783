(* The options on the command line. *)

(* What an option takes, and the function that is given it. *)
type spec =
  | String of (string -> unit) | Int of (int -> unit) | Unit of (unit -> unit)
  | Float of (float -> unit);;

(* For a function given to [parse] to refuse its argument, with a message. *)
exception Bad of string;;

(* Walks the command line from item 1. A word that starts with [-] must be a listed option, and
   unless that is a [Unit] it takes the next word. Any other word goes to the second argument. On
   trouble it writes the program's name and the cause on standard error, and exits with 2. *)
value parse : (string * spec) list -> (string -> unit) -> unit;;
