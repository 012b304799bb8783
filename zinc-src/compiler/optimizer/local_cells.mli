(* Replaces a block that never escapes, such as a local [ref], with a variable for each field. *)

value program : lambda.program -> lambda.program;;
