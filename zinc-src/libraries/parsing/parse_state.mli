(* Internal: the data of a running parser, and the part of them that [parsing] shows. *)

(* Internal: the stack is a list that is never changed. So a push needs no write barrier, a nested
   parse disturbs nothing, and an earlier stack can be kept for the price of a pointer.

   A state's move on a terminal is [row.(terminal land mask)], where terminal 0 means that no token
   is waiting. A state that never reads has the mask 0 and one move; so has one that is not yet
   decoded, or is traced, and that move is [Look_up]. *)
type cell = {state : state; datum : obj.obj; start : int; stop : int; below : cell}
and state = {
  mutable mask : int;
  mutable row : move vect;
  mutable gotos : state vect;  (* by the slot of a nonterminal *)
  (* By slot, then terminal: where that goto and any [Rename] moves after it lead, if that is known,
     and otherwise the state of [ground]. *)
  mutable shortcuts : state vect vect;
  mutable moves : move vect;  (* the real row; empty until it is decoded *)
  mutable after_error : state option;  (* where [error] is shifted to *)
  state_number : int
}
and move =
  Shift of state
| Read
| Reduce of rule
| Rename of rule  (* its action is just [$1], and need not run *)
| Accept
| Refuse
| Look_up
and rule = {
  action : cell -> cell;  (* from the stack before the reduction to the stack after it *)
  length : int;
  slot : int;
  rule_number : int
};;

(* Internal: a state that is not yet decoded, and the cell below every stack, and below itself. *)
value new_state : int -> state
and ground : cell;;

(* Internal: the cell so many places below this one. *)
value down : cell -> int -> cell;;

(* Internal: the expected tokens are worked out when they are asked for. *)
type syntax_error = {
  error_start : int;
  error_end : int;
  unexpected : string option;
  mutable expected : unit -> string list
};;

(* Internal: each parse puts [top] and [symbols] back when it ends. *)
type shown = {
  mutable top : cell;  (* the stack of the running action *)
  mutable symbols : int;  (* the length of its rule *)
  mutable latest : syntax_error option;
  mutable lost : obj.obj option;  (* the token that was waiting when an entry last raised *)
  mutable tracing : bool
};;
value shown : shown;;
