(* Passes the components of a tuple to a function that would only take it apart. *)

value program : lambda.program -> lambda.program;;
