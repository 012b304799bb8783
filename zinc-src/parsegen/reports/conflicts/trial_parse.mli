(* Runs the settled automaton, to make sure that an example leads where it is said to: the parser
   may read the shortest input for a stack in another way, as precedence or another conflict tells
   it. Stacks are lists of states that start at an entry. *)

(* The parser is to be in [goal_state], with [goal_terminal] next, on a stack that [suits].
   That test is paid for with the fuel that it is given. *)
type goal = {goal_state : int; goal_terminal : int; suits : int ref -> int list -> bool};;

(* [run lalr goal start input] is the stack with which the input reaches the goal, if it does. *)
value run : lalr.t -> goal -> int -> int list -> int list option;;

(* [search fuel lalr lengths goal guide] tries inputs, and gives one that reaches the goal, with its
   stack. With an empty guide the shortest come first. Otherwise those do that build more of the
   guide, a stack, which finds longer inputs. *)
value search :
  int ref -> lalr.t -> shortest.t -> goal -> int list -> (int list * int list) option;;
