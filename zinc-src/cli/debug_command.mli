(* zinc debug. *)

value command : string list -> int;;
