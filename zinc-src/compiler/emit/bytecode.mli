(* Instructions, and their encoding in objects and images. *)

(* [x] and [y] are the first and second operands; one that is a list of targets is in [targets]. *)
type instruction = {op : opcode.t; x : int; y : int; targets : int vect};;

(* Instructions of no operand, of one, and of two. *)
value op0 : opcode.t -> instruction
and op1 : opcode.t -> int -> instruction
and op2 : opcode.t -> int -> int -> instruction;;

(* Both apply the function to every target that the instruction has. *)
value map_targets : (int -> int) -> instruction -> instruction
and iter_targets : (int -> unit) -> instruction -> unit;;

(* The code of a whole function. [decode] raises [wire.Malformed]. *)
value encode : instruction vect -> string
and decode : string -> instruction vect;;

(* Reads past the code of a function, and returns it still encoded. *)
value extract : wire.reader -> string;;
