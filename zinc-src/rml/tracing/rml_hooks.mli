(* Makes a plan tell [rml_trace] what it does. *)

value relation : rml_statics.t -> rml_premises.relation -> rml_plan.relation -> rml_plan.relation;;
