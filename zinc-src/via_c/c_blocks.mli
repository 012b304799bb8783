(* From the stack code of one function to its graph. *)

(* Also gives the most slots that the frame has. *)
value of_function : c_operations.program -> int -> c_flow.t * int;;
