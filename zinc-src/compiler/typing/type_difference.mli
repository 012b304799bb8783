(* Where two types that do not unify differ. *)

(* Two types, or lists of types, with emphasis on the first parts that differ; and those parts. *)
type 'a t = {found : 'a; expected : 'a; found_part : types.t; expected_part : types.t};;

value between : type_env.t -> types.t -> types.t -> types.t t;;

(* If the parts are records with inclusion: the expected labels that the one found cannot have, and
   its own that are not allowed. *)
value missing_and_extra : type_env.t -> types.t t -> string list * string list;;

(* Whether they differ at most where one of them is unknown. *)
value could_agree : type_env.t -> types.t -> types.t -> bool;;
