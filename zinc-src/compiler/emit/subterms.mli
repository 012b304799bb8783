(* Walking over the lambda language. *)

(* Calls the function on each immediate subterm, the bodies of functions included. *)
value iter : (lambda.t -> unit) -> lambda.t -> unit;;
