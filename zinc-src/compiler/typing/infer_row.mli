(* Records with inclusion: what their values, patterns and types ask of the type checker. *)

(* Refuses a label that is given twice, and two labels that have the same number. *)
value check_labels : type_scope.t -> (ast.name * 'a) list -> unit;;

(* Makes the expected type a record with these labels, and with others too if the flag is set.
   Each field comes back, in the order given, with its type; or [None] if it cannot be. *)
value as_row :
  type_scope.t -> (ast.name * 'a) list -> bool -> types.t -> (string * 'a * types.t) list option;;

(* The type of [e#label]. *)
value field : type_scope.t -> typed.expr -> ast.name -> types.t;;

(* [unifier.require_rest], for a type that is written at this place. *)
value require_rest : type_scope.t -> location.t -> string list -> types.t -> types.t;;
