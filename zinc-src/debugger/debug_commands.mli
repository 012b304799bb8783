(* The table of commands, and the loop that reads them. *)

(* What a command may want of the program. *)
type order =
    Start of launch.t * stepping.pace
  | Resume of stepping.pace * int       (* so many times *)
  | Quit;;

type t;;

value new : debug_session.t -> t;;

(* Obeys commands until one gives an order. The end of the input is [Quit]. *)
value converse : t -> order;;
