(* The lexer generator from end to end: read the specification, plan each rule, write the code. *)

#open "mll";;

let to_zinc warn file output_name =
  let spec = mll_reader.read warn host_code.zinc file in
  let plan = lexer_plan.of_rule warn lexer_plan.default_max_states in
  zinc_target.write file spec (lists.map_in_order plan spec.rules) output_name;;
