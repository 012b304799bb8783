(* Primitives in line. BOOTSTRAP.md lists the names that begin with [%]. *)

(* One use of a primitive, at this instance of its type. *)
type use = {primitive : string; arity : int; instance : types.t; used_at : location.t option};;

(* Given exactly its arguments. *)
value call : lower_context.t -> use -> lambda.t list -> lambda.t;;

(* As a function, which evaluates all its arguments. *)
value as_function : lower_context.t -> use -> lambda.func;;

(* [store kind block index contents], for contents of that kind. *)
value store : typed.kind -> lambda.t -> int -> lambda.t -> lambda.t;;
