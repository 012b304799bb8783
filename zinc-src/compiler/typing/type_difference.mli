(* Where two types that do not unify differ. *)

(* Two types, or lists of types, with emphasis on the first parts that differ; and those parts. *)
type 'a t = {found : 'a; expected : 'a; found_part : types.t; expected_part : types.t};;

value between : type_env.t -> types.t -> types.t -> types.t t;;

(* Whether they differ at most where one of them is unknown. *)
value could_agree : type_env.t -> types.t -> types.t -> bool;;
