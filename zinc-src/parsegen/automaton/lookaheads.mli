(* By state: each rule that is complete there, in increasing order, with its LALR(1) lookaheads. *)
value compute : lr_items.t -> lr0.state vect -> (int * terminal_set.t) list vect;;
