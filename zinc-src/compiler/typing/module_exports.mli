(* The checks at the end of an implementation. Each returns what [typed.exports] holds. *)

(* Every value of the interface is defined, at its type or a more general one. The location is the
   end of the last phrase. *)
value against_interface :
  type_env.t -> signature.t -> location.t option -> (types.path * types.global) list;;

(* With no interface, everything is exported, so no weak variable may remain. *)
value everything : type_env.t -> (types.path * types.global) list * signature.t;;
