(* Left-factoring: no step is run again for a later clause if its outcome is known, and nobody could
   tell the difference. *)

value program : rml_fol.relation rml_fol.program -> rml_plan.program;;
