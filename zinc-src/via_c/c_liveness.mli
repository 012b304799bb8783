(* Which near slots may still be read. Under a trap, all that its handler reads is live. *)

(* For each block, after a return or a handler has received its value. *)
type t =
  {live : c_slots.t vect;
   reraised : c_slots.t vect;           (* those that a [Caught_in] may raise *)
   handed_on : c_slots.t vect};;        (* those that may be used for more than a test *)

value of_function : c_flow.t -> t;;

(* The slots that must stay in the frame throughout a block, for its handler. *)
value guarded : c_flow.t -> t -> int -> c_slots.t;;

(* The statements of a block that are needed, each with what is live before and after it. *)
value needed : c_flow.t -> t -> int -> (c_slots.t * c_flow.statement * c_slots.t) list;;

(* The slots whose values these expressions may pass to other code. *)
value handed_on_by : c_flow.expression list -> c_slots.t;;
