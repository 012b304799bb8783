(* Unification, generalisation and instantiation.

   The level of a variable is the depth of the outermost [let] whose type holds it. So leaving a
   [let] generalises exactly the variables that are deeper, with no search of the environment. *)

type t;;

(* The function finds the declaration of a type, if that may be an abbreviation. *)
value new : (types.path -> namespace.declaration option) -> t;;

(* The level outside every phrase: that of weak variables. *)
value weak : int;;

value fresh : int -> types.t;;

(* A variable for the rest of a record that has these labels. *)
value fresh_rest : int -> string list -> types.t;;

(* A variable that may become whatever this one may. *)
value fresh_like : int -> types.t -> types.t;;

(* The generic variable with this number in a declaration. *)
value parameter : int -> types.t;;

(* Types can grow exponentially, so each phrase has an allowance of steps: [allow] grants it for a
   phrase of so many bytes. Every function here may raise [Too_large] with that allowance. *)
exception Too_large of int;;

value allow : t -> int -> unit
and spend : t -> unit;;

value same_path : types.path -> types.path -> bool;;

(* The path and the arguments of a type that is known to be [Named]. *)
value named_parts : types.t -> types.path * types.t list;;

(* [resolve] looks through links, and [head] through abbreviations too. [unfold] takes a resolved
   type through one abbreviation. *)
value resolve : types.t -> types.t
and head : t -> types.t -> types.t
and unfold : t -> types.t -> types.t option;;

(* All the known fields of a record with inclusion, sorted, and the [head] of its rest if it is
   open. Any other type is all rest. *)
value row : t -> types.t -> (string * types.t) list * types.t option;;

(* Whether a type is, or abbreviates, an instance of the named one. *)
value is_instance_of : t -> types.path -> types.t -> bool;;

(* [Circular] gives a variable, and the type that holds it and would have to equal it. *)
exception Clash and Circular of types.t * types.t;;

value unify : t -> types.t -> types.t -> unit;;

(* The type must be, or become, a record without these labels. Raises [Clash] if it cannot.
   The result is its [head]: a rest is never an abbreviation, which could not be printed. *)
value require_rest : t -> string list -> types.t -> types.t;;

(* The weak variables that unification has fixed since [allow] become unknown again. *)
value release_weak : t -> unit;;

(* [generalise u level t] makes generic the variables deeper than the level, and says whether the
   type has any. [confine] brings them up to the level instead. *)
value generalise : t -> int -> types.t -> bool
and confine : t -> int -> types.t -> unit;;

(* Replaces the generic variables by fresh ones of that level. *)
value instantiate : t -> int -> types.t -> types.t;;

(* [substitute u parameters arguments t], for a type within a declaration. *)
value substitute : t -> types.t list -> types.t list -> types.t -> types.t;;

(* The scheme of a global: a copy with no links, its generic variables numbered in order. *)
value freeze : t -> types.t -> types.t;;

value has_weak_variable : t -> types.t -> bool
and has_deeper_variable : t -> int -> types.t -> bool;;

(* [is_as_general u scheme wanted]. It may fix weak variables of the first. *)
value is_as_general : t -> types.t -> types.t -> bool;;
