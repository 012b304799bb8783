(* Inlines a small recursive global function into itself, once. *)

value program : lambda.program -> lambda.program;;
