(* Internal: the unknowns of RML 1. One may stand in the place of a value of any type. It is an
   [rml_runtime.cell] with a tag that no constructor has. *)

value unknown_tag : int
and new_unknown : unit -> 'a
and is_unknown : 'a -> bool;;

(* The end of a chain of bindings: a proper value, or an unbound unknown. *)
value follow : 'a -> 'a;;

(* There is no occurs check. When it gives false, the bindings that it made are still to be undone.
   Relations unify only with themselves. *)
value unify : 'a -> 'a -> bool;;

(* A copy that holds no unknown. It fails if one is unbound. *)
value ground : 'a -> 'a;;

(* What [print] writes, for want of the type: a constructor is shown by its number. *)
value text : 'a -> string;;

(* What a value is, as far as the heap tells. [Immediate] is an integer, a character or a constant
   constructor. *)
type kind = Immediate | Text | Real | Code | Unknown | Fields;;

value kind : obj.obj -> kind;;
