(* From typed expressions to lambda terms. *)

(* Refuses more parameters or arguments than the bytecode can hold. *)
value check_arity : location.t -> 'a list -> unit;;

value expression : lower_context.t -> typed.expr -> lambda.t;;

(* The same, but a function gets this name. *)
value named : lower_context.t -> string -> typed.expr -> lambda.t;;

(* [let] and [let rec]. The function makes the code in their scope. *)
value bind : lower_context.t -> typed.binding list -> (unit -> lambda.t) -> lambda.t
and bind_rec :
  lower_context.t -> (typed.variable * typed.expr) list -> (unit -> lambda.t) -> lambda.t;;
