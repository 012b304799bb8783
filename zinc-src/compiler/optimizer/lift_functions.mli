(* Gives the local functions that never escape their free variables as parameters. *)

value program : lambda.program -> lambda.program;;
