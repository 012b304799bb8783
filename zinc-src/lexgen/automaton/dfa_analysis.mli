(* Facts about an automaton, for those who write it out or warn about it. *)

(* What has matched when a run stops in a state. *)
type outcome =
  | Nothing
  | Always of int  (* this clause, whichever way the run came *)
  | Varies;;  (* the run has to remember *)

value outcomes : automaton.t -> outcome vect;;

(* The bytes on which a state, given with its number, stays as it is with nothing to do; and those
   of every state. *)
value loop_of : int -> automaton.state -> charset.t
and loops : automaton.t -> charset.t vect;;

(* Whether some run goes on for ever at the end of the input. *)
value loops_on_eof : automaton.t -> bool;;
