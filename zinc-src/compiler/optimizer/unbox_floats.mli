(* Keeps floats raw in local variables, where that saves boxing them. *)

value program : lambda.program -> lambda.program;;
