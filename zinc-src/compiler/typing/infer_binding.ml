(* The right sides are checked one level deeper than the [let]. The variables that are still that
   deep afterwards occur in no outer type, so they can be generalised. *)

#open "ast";;
#open "type_scope";;

(* A binding whose pattern has been checked. *)
type pending = {left : typed.pattern; left_type : types.t; right : expr};;

let guarded scope at f =
  try f () with unifier.Too_large steps ->
    type_error.fail scope.env at (type_error.Too_large steps);;

let check_patterns inner bindings =
  let variables = infer_pattern.start inner false in
  let check_left b =
    let t = fresh inner in
    let left = infer_pattern.check_defined variables b.bound t in
    {left = left; left_type = t; right = b.definition} in
  let pending = lists.map_in_order check_left bindings in
  (pending, variables);;

let check_right (check : checker) inner p =
  let reason =
    match p.left.typed.pattern_form, unifier.resolve p.left_type with
      typed.Bind ({typed.pattern_form = typed.Any}, _), types.Variable _ ->
        expectation.Unexplained
    | typed.Constructed (c, None), _ when c != predefined.unit_constructor ->
        expectation.Constant_pattern p.left.typed.pattern_at
    | _ -> expectation.Pattern p.left.typed.pattern_at in
  guarded inner p.right.at (fun () -> check inner reason p.right p.left_type);;

(* All the types that may not be generalised are confined first, since they can share variables
   with the others. *)
let generalise scope pending rights locals =
  let u = scope.unification in
  let confine p e =
    guarded scope e.typed.at (fun () ->
      if unifier.has_deeper_variable u scope.depth p.left_type
         && not value_forms.is_generalisable u e
         && not value_restriction.is_lifted scope (Local_definition p.left)
      then unifier.confine u scope.depth p.left_type)
  and generalise_variable local =
    guarded scope local.bound_at (fun () ->
      local.polymorphic <- unifier.generalise u scope.depth local.local_type) in
  do_list2 confine pending rights;
  do_list generalise_variable locals;;

let plain check scope bindings =
  let inner = deeper scope in
  let (pending, variables) = check_patterns inner bindings in
  let locals = infer_pattern.variables variables in
  let rights = lists.map_in_order (check_right check (defining inner locals)) pending in
  generalise scope pending rights locals;
  (map2 (fun p e -> {typed.bound = p.left; typed.definition = e}) pending rights, locals);;

let recursive_variable scope p =
  match p.left.typed.pattern_form with
    typed.Bind ({typed.pattern_form = typed.Any}, v) -> v
  | _ -> type_error.fail scope.env p.left.typed.pattern_at type_error.Recursive_pattern;;

let recursive check scope bindings =
  let (pending, variables) = check_patterns (deeper scope) bindings in
  let names = lists.map_in_order (recursive_variable scope) pending in
  let rights = lists.map_in_order (check_right check (infer_pattern.scope variables)) pending in
  let locals = infer_pattern.variables variables in
  value_forms.check_recursive scope.env rights;
  generalise scope pending rights locals;
  (combine (names, rights), locals);;
