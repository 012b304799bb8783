#open "rml_fol";;
#open "rml_plan";;

let operation statics source o =
  let printed_shape () =
    match (source.rml_premises.premise o).rml_premises.goal.rml_typed.goal_form with
      rml_typed.Call {rml_typed.argument_types = [ty]} -> rml_statics.shape statics [] ty
    | _ -> invalid_arg "rml_printing.operation" in
  match (match o.operator with Standard "print" -> printed_shape () | _ -> rml_shape.Unknown) with
    rml_shape.Unknown | rml_shape.Type (rml_shape.String, _) -> o
  | shape ->
      {number = o.number; operator = Call (rml_statics.library "rml_shape" "print");
       operands = rml_statics.add statics shape :: o.operands; result_count = 0; can_fail = false;
       conduct = o.conduct; at = o.at};;

let relation statics source plan =
  let rec convert term =
    match rml_walk.rebuild convert term with
      Last o -> Last (operation statics source o)
    | Run (o, success, failure) -> Run (operation statics source o, success, failure)
    | other -> other in
  rml_walk.terms convert plan;;
