(* The ZAM with a cache over a vector. *)

value run : runner.settings -> term.program -> runner.outcome;;
