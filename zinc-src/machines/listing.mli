(* Code, for any set of instructions. Each instruction points to the next, so the two arms of a
   conditional share what follows them, and no machine needs a jump. *)

(* [print] gives out the addresses; until then, and for code made during a run, they are -1. *)
type 'i code = {op : 'i; next : 'i code; mutable address : int};;

(* [i @> c] is the papers' "i; c". [last i] is an instruction that nothing follows. *)
value prefix @> : 'i -> 'i code -> 'i code
and last : 'i -> 'i code;;

(* [one_each i items k] is an [i] for each item, and then [k]. [for_each piece items k] is a piece
   of code for each, which is given the item's position, from 0, and the code that follows it. *)
value one_each : 'i -> 'a list -> 'i code -> 'i code
and for_each : (int -> 'a -> 'i code -> 'i code) -> 'a list -> 'i code -> 'i code;;

(* An instruction's name with any plain operands, and its operands that are code. *)
type 'i describer == 'i -> string * 'i code list;;

(* [indexed "Access" 2] describes Access(2). *)
value indexed : string -> int -> string * 'i code list;;

value instruction : 'i describer -> 'i code -> string
and print : 'i describer -> 'i code -> unit;;

(* A closure is "<12>", and a return address "@12". *)
value closure_at : 'i code -> picture.t
and return_to : 'i code -> picture.t;;
