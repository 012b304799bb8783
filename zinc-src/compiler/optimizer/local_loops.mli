(* Turns local functions into loops, where all their calls return to the same place. *)

value program : lambda.program -> lambda.program;;
