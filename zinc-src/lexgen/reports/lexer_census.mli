(* The sizes of the minimal automata of some rules: a line for each, and one for their total. *)
value report : lexer_plan.t list -> string;;
