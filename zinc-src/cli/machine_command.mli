(* [zinc machine]: takes its arguments and gives the exit status. *)

value command : string list -> int;;
