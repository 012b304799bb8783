(* The automata of some rules, as one graph in the language of Graphviz. *)
value draw : lexer_plan.t list -> string;;
