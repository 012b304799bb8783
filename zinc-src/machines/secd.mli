(* The SECD machine, as a CAM with a register for the environment. *)

value run : runner.settings -> term.program -> runner.outcome;;
