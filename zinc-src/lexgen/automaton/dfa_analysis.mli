(* Facts about an automaton, for those who write it out or warn about it. *)

(* What has matched when a run stops in a state. *)
type outcome =
  | Nothing
  | Always of int  (* this clause, whichever way the run came *)
  | Varies;;  (* the run has to remember *)

value outcomes : automaton.t -> outcome vect;;

(* Whether some run goes on for ever at the end of the input. *)
value loops_on_eof : automaton.t -> bool;;
