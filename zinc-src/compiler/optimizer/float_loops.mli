(* Turns a global function that loops over floats into a loop, for [unbox_floats] to work on. *)

value program : lambda.program -> lambda.program;;
