(* zinc run. It takes the arguments, and gives the exit status if the program did not start. *)

value command : string list -> int;;
