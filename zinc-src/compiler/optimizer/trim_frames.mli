(* Drops the variables that a function is done with, before it waits for a call. *)

value program : lambda.program -> lambda.program;;
