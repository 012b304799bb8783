(* The text of the [.output] file: the numbered rules, each state with its items, actions and
   conflicts, and the totals. *)
value text : lalr.t -> string;;
