(* Cardelli's Functional Abstract Machine. *)

value run : runner.settings -> term.program -> runner.outcome;;
