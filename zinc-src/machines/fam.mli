(* Cardelli's Functional Abstract Machine. *)

value run : runner.settings -> term.t -> runner.outcome;;
