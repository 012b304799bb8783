(* [zinc dump]: takes the arguments and gives the exit status. *)

value command : string list -> int;;
