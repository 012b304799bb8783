(* From the flat language to the instructions of the machine. *)

(* What the functions of one module share. *)
type context;;

value context : pool.t -> flat.program -> context;;

(* The graph of the function that has this number. *)
value func : context -> int -> flat.func -> flow.node;;
