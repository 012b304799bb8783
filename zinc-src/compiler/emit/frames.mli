(* What the stack of a function holds at some point of its code. *)

type slot = Boxed | Unboxed | Return_address | Half_trap;;

(* [slots] has the top one first, and [depth] is its length. The last two fields serve [unwind]. *)
type frame =
  {depth : int;
   slots : slot list;
   milestone : frame option;            (* a lower frame, not far down *)
   mutable descents : (flow.node * int * flow.node) list};;     (* to a node and depth: the code *)

value empty : frame;;

value grow : frame -> slot -> frame;;

value slot_for : lambda.variable -> slot;;

(* [unwind frame depth next] drops the slots and traps above that depth, keeping the accumulator. *)
value unwind : frame -> int -> flow.node -> flow.node;;

(* The slots from this one up, lowest first. *)
value slots_from : int -> frame -> slot list;;
