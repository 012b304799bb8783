(* zinc repl. It takes the version, for the banner, and the arguments; it gives the exit status. *)

value command : string -> string list -> int;;
