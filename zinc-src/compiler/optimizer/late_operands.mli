(* Fetches the simple operands of a primitive or a tail call after those that call or branch. *)

value program : lambda.program -> lambda.program;;
