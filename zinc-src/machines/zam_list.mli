(* The ZAM with a cache over a linked list. *)

value run : runner.settings -> term.program -> runner.outcome;;
