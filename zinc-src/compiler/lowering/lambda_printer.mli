(* The lambda language as text, for people to read. *)

value program : lambda.program -> string;;
