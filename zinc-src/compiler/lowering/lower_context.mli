(* What all parts of the lowering share while they work on one module: fresh names, the meaning of
   each source variable, and the warnings. *)

type t;;

(* The flag is as for [lower.implementation]. *)
value new : bool -> typed.implementation -> t
and is_profiled : t -> bool;;

value fresh : t -> string -> lambda.variable
and fresh_label : t -> int
and next_id : t -> int;;

(* The lambda variable for a source variable: the same one at each call. *)
value binder : t -> typed.variable -> lambda.variable;;

(* What a mention of the variable becomes: its [binder], unless [replace] said otherwise. *)
value mention : t -> typed.variable -> lambda.t
and replace : t -> typed.variable -> lambda.t -> unit;;

(* Where [x <- e] stores: the variable that holds the block, and a field. *)
value home : t -> typed.variable -> lambda.variable * int
and set_home : t -> typed.variable -> lambda.variable * int -> unit;;

value global : types.path -> lambda.global
and literal : t -> ast.literal -> lambda.constant;;

(* The symbol of a constructor of an open sum. *)
value symbol : t -> types.constructor -> lambda.constant;;

(* Which of these constructors have no argument. *)
value constant_constructors : t -> types.constructor vect -> bool vect;;

(* See [typed.labels_of]. *)
value labels : t -> types.t -> string list * bool;;

(* The table of the records that have these labels. The function makes it, once in a module. *)
value row_table : t -> string list -> (string list -> lambda.constant) -> lambda.constant;;

value kind : t -> types.t -> typed.kind;;

(* The kind of a function type's parameter, counting from 0. *)
value parameter_kind : t -> types.t -> int -> typed.kind;;

(* [warnings] gives them in the order of their places. *)
value warn : t -> location.t -> diagnostic.t -> unit
and warnings : t -> diagnostic.t list;;

(* The key of the constructor of an open sum that has this path (docs/internals/bytecode.md). *)
value symbol_key : types.path -> string;;

(* [within context name lower] calls [lower] for the body of a function of that name. *)
value within : t -> string -> (unit -> 'a) -> 'a;;

(* Where this is, in the function being lowered. *)
value place : t -> location.t -> lambda.place;;
