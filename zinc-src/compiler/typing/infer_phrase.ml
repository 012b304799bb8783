(* Phrases: each is checked in a scope of its own, and then adds to the environment. *)

#open "ast";;
#open "type_scope";;

let all_or_nothing check env phrase =
  let u = type_env.state env and saved = type_env.checkpoint env and at = phrase.phrase_at in
  unifier.allow u (at.location.stop - at.location.start);
  try
    try
      let scope = outermost env None in
      let checked = check scope phrase in
      false_constructor.warn scope;
      checked
    with unifier.Too_large steps -> type_error.fail env at (type_error.Too_large steps)
  with failure ->
    unifier.release_weak u;
    type_env.rollback env saved;
    raise failure;;

(* The phrases that both halves of a module may hold. *)
let declare scope phrase =
  let env = scope.env in
  match phrase.phrase_form with
    Types group -> infer_declaration.type_group scope group
  | Exceptions cases -> infer_declaration.exceptions scope cases
  | Extend (parameters, name, cases) -> infer_declaration.extension scope parameters name cases
  | Values declarations -> do_list (infer_declaration.declared_value scope) declarations
  | Open name ->
      if not type_env.open_module env name.base name.name_at then
        name_error.unknown_module env name.base name.name_at
  | Close name -> type_env.close_module env name.base
  | Directory folder -> (type_env.world env).type_env.add_folder folder
  | Evaluate _ | Define _ | Define_rec _ ->
      type_error.fail env phrase.phrase_at type_error.Code_in_interface;;

let define_global scope local =
  let name = local.variable.typed.variable_name in
  let path = type_env.new_path scope.env type_env.Of_value name in
  local.used <- true;
  type_env.define_value scope.env local.bound_at
    {types.global_name = name; types.scheme = unifier.freeze scope.unification local.local_type;
     types.implementation = types.Stored path};
  (local.variable, path);;

(* The type is left as that of a definition would be: its variables are generic or weak. *)
let evaluate scope e =
  let checked = infer_expression.infer (deeper scope) e and u = scope.unification in
  if not value_forms.is_generalisable u checked then
    unifier.confine u scope.depth checked.typed.expr_type;
  checked;;

let require_primitive scope d =
  if d.primitive = None then
    type_error.fail scope.env d.value_name.name_at
      (type_error.Value_in_implementation d.value_name.base);;

let implement scope phrase =
  let globals = lists.map_in_order (define_global scope) in
  match phrase.phrase_form with
    Evaluate e -> Some (typed.Evaluate (evaluate scope e))
  | Define bindings ->
      let (checked, locals) = infer_binding.plain infer_expression.check scope bindings in
      Some (typed.Define (checked, globals locals))
  | Define_rec bindings ->
      let (checked, locals) = infer_binding.recursive infer_expression.check scope bindings in
      Some (typed.Define_rec (checked, globals locals))
  | Values declarations ->
      do_list (require_primitive scope) declarations;
      declare scope phrase;
      None
  | _ -> declare scope phrase; None;;

let of_interface env phrase = all_or_nothing declare env phrase;;

(* Checks the code of a phrase, and defines nothing. *)
let rehearse phrase scope =
  let check = infer_expression.check in
  match phrase.phrase_form with
    Evaluate e -> let _ = evaluate scope e in ()
  | Define bindings -> let _ = infer_binding.plain check scope bindings in ()
  | Define_rec bindings -> let _ = infer_binding.recursive check scope bindings in ()
  | _ -> ();;

let of_implementation env phrase =
  try all_or_nothing implement env phrase with diagnostic.Error refusal ->
    value_restriction.explain env phrase.phrase_at (rehearse phrase) refusal
    |> run_on_phrase.explain phrase |> diagnostic.fail;;
