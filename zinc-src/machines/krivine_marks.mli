(* Krivine's machine with marks, which calls by value. *)

value run : runner.settings -> term.program -> runner.outcome;;
