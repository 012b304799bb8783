(* Direct C++ code for the automaton of a rule. *)

(* [text sets stem rule finishing machine clause_count] is the statements that match a lexeme from
   [STEMp] on, and then go to the label [RULE_clauseN] with [STEMp] at its end. They use the input
   [STEMin] and the namespace [STEM], and run [finishing] to hand a match over to the tables, in
   the state [STEMstate]. Their own labels begin with [RULE]. Every loop of the automaton gets a
   name in [sets]. *)
value text : cpp_sets.t -> string -> string -> string -> automaton.t -> int -> string;;
