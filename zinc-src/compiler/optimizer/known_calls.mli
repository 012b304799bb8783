(* Rewriting applications of known functions. The terms that go in are not simplified yet, and
   neither are those that come out: an argument can then still move to where it is used. *)

(* If the term only builds a closure: the definitions to evaluate first, from right to left, and the
   function. That covers partial applications, and variables whose function was postponed. *)
value as_closure :
  known.t -> lambda.t -> (lambda.variable list * lambda.t list * lambda.func) option;;

(* A better form of [Apply (callee, arguments, at)], if there is one. *)
value reduce : known.t -> lambda.t -> lambda.t list -> lambda.place -> lambda.t option;;

(* The application itself, of simplified terms. *)
value call : known.t -> lambda.t -> lambda.t list -> lambda.place -> lambda.t;;
