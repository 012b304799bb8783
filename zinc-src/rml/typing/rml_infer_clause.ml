(* Rules 59 to 68 of the thesis. Scope runs from the conclusion's arguments, through the premises,
   to the conclusion's results. *)

#open "rml_ast";;
#open "rml_mismatch";;

(* ---- Premises ---- *)

(* The types of the callee's arguments and results. A variable's may be unknown until now. *)
let signature_of scope path t arguments results =
  let env = rml_scope.env scope
  and unknowns items = rml_unifier.unknowns (rml_scope.unifier scope) items in
  match rml_unifier.resolve t with
    rml_types.Relation (inputs, outputs) -> (inputs, outputs)
  | rml_types.Variable {rml_types.role = rml_types.Unknown} ->
      let inputs = unknowns arguments and outputs = unknowns results in
      check env Unexplained (rml_lookup.place path) "relation"
        (rml_types.Relation (inputs, outputs)) t;
      (inputs, outputs)
  | _ -> rml_clause_error.not_a_relation env path t;;

let call scope at path arguments results =
  let variable =
    match rml_scope.resolve scope rml_name_error.Relation path with
      rml_scope.Variable v -> v
    | rml_scope.Constructor _ -> rml_clause_error.constructor_called path in
  lower_expr.check_arity at arguments;
  let (callee, t) = rml_scope.use scope variable in
  let (argument_types, result_types) = signature_of scope path t arguments results in
  let is_being_defined =
    match variable with
      rml_scope.Global {rml_env.generality = rml_env.Being_defined} -> true
    | _ -> false in
  let r =
    {shown = rml_lookup.text path; relation_type = t; is_being_defined = is_being_defined;
     annotated_at = None} in
  let miscounted noun s = rml_clause_error.call_count (rml_scope.env scope) at r noun s in
  let checked_arguments =
    rml_infer_term.exprs scope (fun i -> Argument (r, i)) (miscounted "argument") arguments
      argument_types in
  let checked_results =
    rml_infer_term.patterns scope (fun i -> Result (r, i)) (miscounted "result") results
      result_types in
  {rml_typed.callee = callee; rml_typed.arguments = checked_arguments;
   rml_typed.results = checked_results; rml_typed.argument_types = argument_types;
   rml_typed.result_types = result_types};;

let binding scope p e =
  let t = rml_unifier.unknown (rml_scope.unifier scope) in
  let checked = rml_infer_term.expr scope Unexplained e t in
  rml_typed.Let (rml_infer_term.pattern scope (Matched e.expr_at) p t, checked);;

let equation scope name e =
  let env = rml_scope.env scope in
  match rml_scope.find scope name.text, env.rml_env.dialect with
    Some (rml_scope.Variable v), dialect ->
      let (left, t) = rml_scope.use scope v in
      let right = rml_infer_term.expr scope (Compared name) e t in
      if dialect = Rml2 then check_equality env name t;
      rml_typed.Equal (left, right, t)
  | Some (rml_scope.Constructor _), _ -> rml_clause_error.constructor_compared name
  | None, Rml2 -> rml_name_error.unbound_in_comparison env (rml_scope.surroundings scope) name
  | None, Rml1 ->
      let variable = Match_path ({qualifier = Bare; base = name}, None) in
      binding scope {pattern_form = variable; pattern_at = name.name_at} e;;

let rec goal scope g =
  rml_unifier.arrive (rml_scope.unifier scope) g.goal_at;
  rml_scope.start_patterns scope;
  let form =
    match g.goal_form with
      Call (path, arguments, results) ->
        rml_typed.Call (call scope g.goal_at path arguments results)
    | Equal (name, e) -> equation scope name e
    | Let (p, e) -> binding scope p e
    | Exists name ->
        rml_typed.Exists (rml_scope.bind scope name (rml_unifier.unknown (rml_scope.unifier scope)))
    | Not negated -> rml_typed.Not (rml_scope.apart scope (fun () -> goals scope negated)) in
  {rml_typed.goal_form = form; rml_typed.goal_at = g.goal_at}

and goals scope premises = lists.map_in_order (goal scope) premises;;

(* ---- Conclusions ---- *)

let clause scope heading c =
  let name = heading.definition.relation_name in
  if c.concluded.text <> name.text then rml_clause_error.wrong_conclusion name c.concluded;
  lower_expr.check_arity c.conclusion_at c.inputs;
  let r =
    {shown = name.text; is_being_defined = true;
     relation_type = rml_types.Relation (heading.input_types, heading.output_types);
     annotated_at =
       (match heading.definition.annotation with Some ty -> Some ty.ty_at | None -> None)} in
  let miscounted origin noun s =
    rml_clause_error.conclusion_count c.conclusion_at name.text origin noun s in
  rml_scope.enter scope c.premises;
  rml_scope.start_patterns scope;
  let inputs =
    rml_infer_term.patterns scope (fun i -> Input (r, i))
      (miscounted heading.inputs_from "argument") c.inputs heading.input_types in
  let premises = goals scope c.premises in
  let outputs =
    match c.outputs with
      None -> None
    | Some results ->
        Some (rml_infer_term.exprs scope (fun i -> Output (r, i))
                (miscounted heading.outputs_from "result") results heading.output_types) in
  {rml_typed.inputs = inputs; rml_typed.premises = premises; rml_typed.outputs = outputs;
   rml_typed.conclusion_at = c.conclusion_at};;
