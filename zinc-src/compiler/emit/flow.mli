(* The code of a function as a graph: a node is an instruction and what follows it.

   A graph is built from its end, so each function here sees what will become of the accumulator,
   and leaves out what would be wasted. There is no jump in it: code that is reached from two places
   is simply shared, and code that nothing reaches is simply not there. *)

type node = {
  mutable step : step;
  reads_accumulator : bool;
  (* A guess at the work that lies ahead, on the longest way. It is negative if every way raises. *)
  prospect : int;
  (* The [Pop 1] that leads here, shared by all who have a value too many. It has one in its turn,
     so they form a ladder that can be entered at any rung without a jump. *)
  mutable rung : node option;
  mutable is_target : bool;             (* of some branch, table or jump *)
  mutable progress : progress;          (* these two are for [layout] *)
  mutable position : int
}

(* Target operands are filled in by [layout]. *)
and step =
    Do of bytecode.instruction * node
  | Branch of bytecode.instruction * node * node        (* if it is taken, and if it is not *)
  | Table of bytecode.instruction * node vect
  | Stop of bytecode.instruction
  | Goto of node
  | Undefined

and progress = Unvisited | Visiting | Placed;;

(* A node with exactly this step. *)
value make : step -> node;;

(* Runs the instruction, then the node, unless the instruction never comes back. *)
value run : bytecode.instruction -> node -> node;;

(* As [run], for an instruction that only fills the accumulator. *)
value load : bytecode.instruction -> node -> node;;

value push : node -> node;;

(* Both drop a slot: one that holds a value, and one that holds a raw float or a mark. *)
value pop_value : node -> node
and pop_other : node -> node;;

(* [branch instruction taken next] is turned round, where it can be, so that the likelier way falls
   through: the one with the greater prospect. *)
value branch : bytecode.instruction -> node -> node -> node;;

(* [test yes no] goes on according to the boolean in the accumulator. *)
value test : node -> node -> node;;

value select : bytecode.instruction -> node vect -> node;;

(* The one with the greatest prospect. *)
value likeliest : node vect -> node;;

value is_return : node -> bool;;

(* The branch that is taken when this one is not. *)
value opposite : bytecode.instruction -> bytecode.instruction option;;

(* Loops are closed by a node that stands for code still to be built, which must not read the
   accumulator. [label after] is such a node, for a loop that [after] follows. [define label code]
   supplies the code, and [resolve] looks through such nodes. *)
value label : node -> node
and define : node -> node -> unit
and resolve : node -> node;;
