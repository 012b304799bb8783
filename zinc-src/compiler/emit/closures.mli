(* Closure conversion. *)

value convert : lambda.program -> flat.program;;
