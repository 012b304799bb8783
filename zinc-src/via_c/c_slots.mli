(* Sets of slots, a bit for each. Only the near slots of a frame can be members, and only they have
   C variables. The far ones are always in the frame, where the runtime finds the live ones. *)

type t == int;;

(* Z_NEAR_SLOTS, in <zinc/via_c/machine.h>. *)
value near : int;;

(* Empty for a far slot. *)
value only : int -> t;;

value has : t -> int -> bool
and without : t -> t -> t;;

(* From the lowest up. *)
value elements : t -> int list;;

(* Those that some expressions read, and the one that a statement assigns. *)
value read_by : c_flow.expression list -> t
and assigned_by : c_flow.statement -> t;;
