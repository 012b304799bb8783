(* The symbolic stack on which the instructions of one block are run. Pushing an expression makes no
   statement until it must: so [Int 2; Push; Local 0; Sub] becomes the operand [SUB(s0, INT(2))]. *)

#open "c_flow";;

(* What the stack is like between two blocks. The accumulator, if it is wanted, is in the slot above
   the top one. *)
type shape = {height : int; floats : int list; holds_float : bool};;

type t;;

value start : shape -> t;;

(* [finish stack keeps_accumulator] stores what is pending, and gives the block's statements. *)
value finish : t -> bool -> shape * statement list;;

value depth : t -> int
and statement_count : t -> int;;

(* The accumulator. *)
value give : t -> expression -> unit
and give_float : t -> expression -> unit
and accumulator : t -> expression;;

value local : t -> int -> unit
and set_local : t -> int -> unit
and assign : t -> int -> int -> unit
and push : t -> unit
and grow : t -> int -> unit
and drop : t -> int -> unit;;

(* [pop stack n] gives the top one first. [take stack n] gives the accumulator and [n] more. *)
value pop : t -> int -> expression list
and take : t -> int -> expression list;;

(* As [take], for operands that will be evaluated twice. *)
value take_simple : t -> int -> expression list;;

(* [emit] adds a statement that changes nothing which an expression could read. [perform] adds any
   other, after those that are pending. *)
value emit : t -> statement -> unit
and perform : t -> statement -> unit;;

(* [define stack make] performs a statement that assigns the given variable, which then stands for
   the accumulator. *)
value define : t -> (variable -> statement) -> unit;;

(* A block with more fields is made by the runtime, in the old heap: Heap::kMaxYoungWords. *)
value most_young_fields : int;;

(* [reserve stack instruction words] comes before an allocation takes its operands. *)
value reserve : t -> int -> int -> unit;;

(* Stores every slot and the accumulator in their own variables. *)
value settle : t -> unit;;

(* As [finish], before a call. Also gives the slots that the code after it may take for granted. *)
value finish_call : t -> shape * statement list * (int * expression) list
and resume : shape -> (int * expression) list -> t;;
