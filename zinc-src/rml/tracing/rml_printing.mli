(* RML 1's [print] takes any value. This tells it the type, so that it can name constructors. *)

value relation : rml_statics.t -> rml_premises.relation -> rml_plan.relation -> rml_plan.relation;;
