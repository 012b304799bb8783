(* Removes the branches that cannot be taken: those that the matching automaton never reaches, and
   those for the failure of a relation of this module that cannot fail. *)

value program : rml_plan.program -> rml_plan.program;;
