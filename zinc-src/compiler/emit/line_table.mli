(* The places of one function's instructions, as objects and images hold them
   (docs/internals/bytecode.md). *)

(* The argument numbers the scopes. *)
value of_code : (lambda.scope -> int) -> bytecode.instruction vect -> string;;

(* [relocate instruction scope table] gives new numbers to both. *)
value relocate : (int -> int) -> (int -> int) -> string -> string;;

(* The table of a function that calls initialisers, from the index of each call, in order, and the
   table of its callee. *)
value of_phrases : (int * string) list -> string;;

(* An image's section, from its scopes and the table of each function. *)
value section : lambda.scope vect -> string vect -> string;;
