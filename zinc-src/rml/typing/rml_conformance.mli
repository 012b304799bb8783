(* Whether a body keeps the promises of its interface. *)

(* Once the body has been checked. The second argument is what the interface alone declared. *)
value check : rml_env.t -> rml_types.interface -> unit;;
