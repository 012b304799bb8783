(* Unification, with equality types and rigid variables. Only a module's own definitions are
   generalised, and they are closed, so variables need no levels. *)

(* The state of a module's check. The function tells whether a named type has equality. *)
type t;;

value new : (rml_types.path -> bool) -> t;;

type failure =
    Clash
  | Circular of rml_types.t * rml_types.t       (* an unknown, and the type that contains it *)
  | No_equality of rml_types.t;;                (* the part that lacks it *)

exception Failed of failure;;

(* Types can grow exponentially, so each visit of a node is paid from an allowance. [arrive] is
   called at each piece of source: it adds a little, and says where to report that none is left. *)
value arrive : t -> location.t -> unit;;

value unknown : t -> rml_types.t
and unknowns : t -> 'a list -> rml_types.t list;;     (* one for each element *)

(* These take the variable's name, whose quotes say whether it has equality. [rigid] also takes that
   of the annotated relation, and [generic] the variable's number. *)
value rigid : t -> string -> string -> rml_types.t
and generic : string -> int -> rml_types.t;;

(* Follows links. *)
value resolve : rml_types.t -> rml_types.t;;

(* The types that a type is directly made of. *)
value parts : rml_types.t -> rml_types.t list;;

value same_path : rml_types.path -> rml_types.path -> bool;;

(* Calls the function on a type, and goes on into its parts if the answer is true. *)
value explore : t -> (rml_types.t -> bool) -> rml_types.t -> unit;;

(* Replaces each generic variable by the item that has its number. *)
value substitute : t -> rml_types.t vect -> rml_types.t -> rml_types.t;;

(* A scheme's variables, by number. *)
value variables : t -> rml_types.t -> rml_types.variable vect;;

(* A new unknown for a generic variable. *)
value instance : t -> rml_types.variable -> rml_types.t;;

(* The scheme in which all of a type's variables are generic. *)
value generalise : t -> rml_types.t -> rml_types.t;;

(* These two raise [Failed]. The rigid variables of two relations that call each other may be made
   one; the first type's then stands for the second's. *)
value unify : t -> rml_types.t -> rml_types.t -> unit
and require_equality : t -> rml_types.t -> unit;;
