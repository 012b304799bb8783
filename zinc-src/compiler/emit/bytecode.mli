(* Instructions, and their encoding in objects and images. *)

(* [x] and [y] are the first and second operands; one that is a list of targets is in [targets].
   The place is not encoded with the instruction, but in a [line_table]. *)
type instruction = {op : opcode.t; x : int; y : int; targets : int vect; place : lambda.place};;

(* Instructions of no operand, of one, and of two. *)
value op0 : opcode.t -> instruction
and op1 : opcode.t -> int -> instruction
and op2 : opcode.t -> int -> int -> instruction;;

(* An instruction of no more than one operand, at a place. *)
value placed : lambda.place -> opcode.t -> int -> instruction;;

(* An instruction that has a list of targets, and perhaps an operand before it. *)
value with_targets : opcode.t -> int -> int vect -> instruction;;

(* Both apply the function to every target that the instruction has. *)
value map_targets : (int -> int) -> instruction -> instruction
and iter_targets : (int -> unit) -> instruction -> unit;;

(* The code of a whole function. [decode] raises [wire.Malformed]. *)
value encode : instruction vect -> string
and decode : string -> instruction vect;;

(* Reads past the code of a function, and returns it still encoded. *)
value extract : wire.reader -> string;;
