(* The lazy CAM, which calls by need. *)

value run : runner.settings -> term.program -> runner.outcome;;
