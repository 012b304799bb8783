(* Which datatypes have equality, by the rule of Standard ML. *)

(* Decides it for all that the module has declared so far. *)
value settle : rml_env.t -> unit;;
