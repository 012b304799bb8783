(* Finds the calls whose outcome is that of their caller, and makes them [Last]. *)

value program : rml_plan.program -> rml_plan.program;;
