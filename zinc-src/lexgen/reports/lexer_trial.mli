(* [run print plan sample] applies one rule again and again to the bytes of [sample], and gives
   [print] a line for each piece: its line and column, its clause, its text and its captures. No
   action is run. Where the rule takes nothing, the trial goes on after one character. *)
value run : (string -> unit) -> lexer_plan.t -> string -> unit;;
