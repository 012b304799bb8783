(* Direct C++ code for the automaton of a rule. *)

(* [text sets stem rule machine clause_count] is the statements that match a lexeme from [STEMp] on,
   and then go to the label [RULE_clauseN] with [STEMp] at its end. They use the input [STEMin], the
   variable [STEMstate], and the namespace [STEM] with its tables [RULE]. Their own labels begin
   with [RULE]. Every loop of the automaton gets a name in [sets]. *)
value text : cpp_sets.t -> string -> string -> automaton.t -> int -> string;;
