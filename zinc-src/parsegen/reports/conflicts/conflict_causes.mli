(* The conflicts of an automaton, gathered by cause. *)

(* One conflict as yacc counts them: [loser] could be reduced, but [holder] came first. *)
type conflict = {
  choice : settlement.choice;
  holder : settlement.action;  (* the shift, or an earlier rule *)
  loser : int
};;

(* Shift/reduce conflicts have one cause if they are about the same rule, or about operators that
   lack the same precedence. Reduce/reduce conflicts have one if they are between the same rules, or
   lose to the same rule in one state. The causes are in the order of their first rules. *)
value find : lalr.t -> conflict list list;;

(* The conflicts of one choice, under any levels. *)
value of_choice : settlement.levels -> settlement.choice -> conflict list;;

(* Whether a rule ends in an operand, as [e PLUS e] and [IF e THEN s] do. *)
value is_open_ended : grammar.rule -> bool;;

(* The different numbers that a function gives for some conflicts, in increasing order. *)
value distinct : (conflict -> int list) -> conflict list -> int list;;
