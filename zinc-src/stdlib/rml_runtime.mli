(* Internal: what compiled RML needs in either dialect. The compiler knows these names: see
   rml_primitives. *)

(* What a relation returns when it fails is the symbol of this exception, which is never raised. *)
exception Failed;;

value fail : unit -> 'a
and failed : 'a -> bool;;

(* An lvar, or an unknown of RML 1. No two have the same [number]. As that comes first, structural
   equality tells two cells apart without looking at their contents. *)
type 'a cell = {number : int; mutable content : 'a option};;

value new_number : unit -> int
and has_cells : unit -> bool;;

(* Fills an empty cell, and notes that on the trail. *)
value set : 'a cell -> 'a -> unit;;

(* A place on the trail. [undo] empties the cells that were set since, which spoils later marks. *)
type mark;;

value mark : unit -> mark
and undo : mark -> unit;;

(* How many things have been done that failure cannot undo. *)
value effects : int ref.ref;;

(* Writes on standard output, unless the run is [silent]. *)
value write : string -> unit
and silent : bool ref.ref;;

(* Whether the run has read the clock or called .ml code: a second one might differ, or repeat what
   cannot be silenced. [leave_rml] is called before each of those, and counts an effect. *)
value has_left_rml : unit -> bool
and leave_rml : unit -> unit;;

(* Applies [Main.main] to the arguments of the program. If it fails, the status is 1. *)
value start : (string list -> unit) -> unit;;

(* Its parts. [give_up] writes on standard error, and exits. *)
value arguments : unit -> string list
and no_cause : string
and give_up : string -> unit;;
