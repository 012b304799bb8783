(* The lexer generator from end to end: read the specification, plan each rule, write the code. *)

#open "mll";;
#open "lexer_targets";;

let plan warn settings target file =
  let spec = mll_reader.read warn target.host file in
  target.vet warn spec;
  (spec, lists.map_in_order (lexer_plan.of_rule warn settings) spec.rules);;

let generate target warn file output_name =
  let spec, plans = plan warn lexer_plan.defaults target file in
  do_list (lexer_advice.check warn target.on_failure) plans;
  target.emit file spec plans output_name;;

let to_zinc warn file output_name = generate zinc warn file output_name;;
