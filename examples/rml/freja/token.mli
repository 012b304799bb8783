(* A [Mark] is a keyword or a symbol. *)
type token = Number of int | Name of string | Mark of string | End_of_input;;
