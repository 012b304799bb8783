let passes context checked fol =
  let is_traced = match context.mode with Why | Derivation _ -> true | Plain | Replay _ -> false in
  let wanted =
    (if is_traced then [rml_hooks.relation] else [])
    @ (if checked.rml_typed.dialect == rml_ast.Rml1 then [rml_printing.relation] else []) in
  if wanted == [] then {add_hooks = (fun plan -> plan); add_data = (fun code -> code)}
  else
    let statics = rml_statics.new context.declaration checked
    and source_of = rml_premises.of_module checked fol in
    let relation name plan =
      let source = source_of name in
      it_list (fun plan pass -> pass statics source plan) plan wanted in
    {add_hooks = rml_walk.relations relation; add_data = rml_statics.attach statics};;

let site_of_main takes_arguments =
  let strings = rml_shape.Type (rml_shape.List, [rml_shape.Type (rml_shape.String, [])]) in
  {rml_call.callee = "main"; rml_call.site_at = ""; rml_call.number = 0;
   rml_call.argument_types = (if takes_arguments then [strings] else []);
   rml_call.result_types = []; rml_call.role = rml_call.Ordinary};;

let start mode main takes_arguments =
  let constant x = lambda.Const (rml_statics.constant main.lambda.owner "start" x) in
  let start_in unit operands =
    let start = lambda.Global (lambda_tools.library_global unit "start") in
    lambda.Apply (start, operands @ [lambda.Global main], []) in
  let traced depth =
    start_in "rml_trace" [lambda_tools.integer depth; constant (site_of_main takes_arguments)] in
  match mode with
    Plain -> rml_primitives.start (lambda.Global main)
  | Replay command -> start_in "rml_replay" [constant command]
  | Why -> traced (-1)
  | Derivation depth -> traced depth;;
