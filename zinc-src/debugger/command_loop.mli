(* Reads commands, from a terminal or a pipe. *)

type t;;

(* On a terminal, it prints the banner. *)
value new : debug_session.t -> t;;

(* Obeys commands until one gives an order. The end of the input is [Quit]. *)
value converse : t -> debug_commands.order;;
