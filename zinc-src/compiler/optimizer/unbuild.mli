(* Removes the tuples and constructors that are built only to be taken apart. *)

value program : lambda.program -> lambda.program;;
