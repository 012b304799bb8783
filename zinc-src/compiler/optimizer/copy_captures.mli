(* Lets go of a function's closure before a call or a loop, by copying what is read later. *)

value program : lambda.program -> lambda.program;;
