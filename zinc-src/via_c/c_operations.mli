(* The instructions that do not pass control, as expressions and statements. *)

(* What the numbers in instructions stand for. *)
type program = {image : image.t; code : bytecode.instruction vect vect};;

(* Of a function. *)
value arity : program -> int -> int
and captured : program -> int -> int;;

(* [run program stack at instruction next] takes the instruction numbered [at]. [next] is the one
   that follows, if nothing else leads to that. *)
value run :
  program -> c_stack.t -> int -> bytecode.instruction -> bytecode.instruction option -> unit;;

(* The C condition for a ZINC boolean. *)
value condition : c_flow.expression -> c_flow.expression;;
