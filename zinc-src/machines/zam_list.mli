(* The ZAM with a cache over a linked list. *)

value run : runner.settings -> term.t -> runner.outcome;;
