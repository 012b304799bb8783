(* Type checking of one phrase, against an environment that is kept from phrase to phrase. A phrase
   that is refused leaves the environment as it was, weak variables included. *)

(* Applies a check of one's own to a phrase, in that way. *)
value all_or_nothing : (type_scope.t -> ast.phrase -> 'a) -> type_env.t -> ast.phrase -> 'a;;

value of_interface : type_env.t -> ast.phrase -> unit;;

(* The phrase to run, unless it only declares. *)
value of_implementation : type_env.t -> ast.phrase -> typed.phrase option;;
