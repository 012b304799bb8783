(* The commands that compile. Each takes its arguments and gives the exit status. *)

value build : string list -> int
and check : string list -> int
and compile : string list -> int
and link_objects : string list -> int;;
