(* The tables of an object while it is being built. Each function gives the index of an entry,
   adding it if need be. *)

type t;;

value new : unit -> t;;

value global : t -> lambda.global -> int
and scope : t -> lambda.scope -> int
and constant : t -> lambda.constant -> int;;

(* Takes a name and an arity. *)
value primitive : t -> string -> int -> int;;

(* The constant closure of the numbered function. *)
value closure : t -> int -> int;;

value all_globals : t -> lambda.global vect
and all_scopes : t -> lambda.scope vect
and all_constants : t -> objfile.constant vect
and all_primitives : t -> (string * int) vect;;
