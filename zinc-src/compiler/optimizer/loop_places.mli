(* A function that becomes a loop loses its frame, and its places must make up for that. *)

(* Extends each place in such a function by that of the calls that enter it. The first argument
   gives the functions that a term defines, if they are to become loops, and their scope. *)
value extend :
  (lambda.t -> ((lambda.variable * lambda.func) list * lambda.t) option) -> lambda.t -> lambda.t;;
