(* Clears the variables that a function is done with, when it ends in a loop. *)

value program : lambda.program -> lambda.program;;
