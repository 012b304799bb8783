(* What is worth copying, and where. *)

(* What is known of a function before its body is simplified. *)
value declare : known.t -> lambda.func -> summary.fact;;

(* And after. The predicate recognises the function's own name. *)
value describe : known.t -> (lambda.t -> bool) -> lambda.func -> summary.fact;;

(* How much may be copied into an item of that many nodes. *)
value allowance : int -> int;;

(* A new copy of the callee, if one pays for these arguments, which are not simplified yet. *)
value copy_for : known.t -> summary.callee -> lambda.t list -> lambda.func option;;
