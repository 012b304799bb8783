(* Rules 42 to 58 of the thesis. The expected type is passed down, so an error marks the smallest
   part that is wrong, and a type that is known already is taken apart without any unification. *)

#open "rml_ast";;
#open "rml_types";;
#open "rml_mismatch";;

(* ---- What patterns and expressions share ---- *)

(* Checks items against their types, in order. *)
let each check reason_at items types =
  let rec from i items types checked =
    match items, types with
      item :: other_items, t :: other_types ->
        from (i + 1) other_items other_types (check (reason_at i) item t :: checked)
    | _ -> rev checked in
  from 0 items types [];;

let sequence check tuple_size reason_at miscounted items types =
  if list_length items != list_length types then
    miscounted {rml_clause_error.wanted = types; rml_clause_error.given = map tuple_size items};
  each check reason_at items types;;

(* In these two, [agree] unifies a type with the expected one. *)
let component_types scope agree parts expected =
  match rml_unifier.resolve expected with
    Product types when list_length types == list_length parts -> types
  | _ ->
      let types = rml_unifier.unknowns (rml_scope.unifier scope) parts in
      agree (Product types);
      types;;

let field_types scope agree c parameters expected =
  let u = rml_scope.unifier scope in
  let arguments =
    match rml_unifier.resolve expected, c.result with
      Named (p, arguments), Named (q, _)
      when rml_unifier.same_path p q
           && not exists (fun v -> v.equality) (list_of_vect parameters) ->
        vect_of_list arguments
    | _ ->
        let unknowns = map_vect (rml_unifier.instance u) parameters in
        agree (rml_unifier.substitute u unknowns c.result);
        unknowns in
  map (rml_unifier.substitute u arguments) c.fields;;

(* What is wrong within a list or an option is better explained by the place of the whole. The
   only second field of a standard constructor is the tail of a list. *)
let field_reason reason c i =
  match c.result, reason with
    Named (path, _), _ when path.owner <> rml_standard.owner -> Field (c, i)
  | _, Item _ -> reason
  | _ -> if i == 1 then Item reason else reason;;

(* [check_all] is [patterns] or [exprs]. RML 1 has no empty sequence of fields. *)
let fields scope check_all agree reason at (c, parameters) written expected =
  let env = rml_scope.env scope in
  let miscounted s = rml_clause_error.field_count env at c s in
  let types = field_types scope agree c parameters expected in
  match written with
    Some [] when env.rml_env.dialect = Rml1 ->
      miscounted {rml_clause_error.wanted = types; rml_clause_error.given = []}
  | Some items -> check_all scope (field_reason reason c) miscounted items types
  | None -> check_all scope (field_reason reason c) miscounted [] types;;

(* ---- Patterns ---- *)

let pattern_size p =
  match p.pattern_form with Match_tuple parts -> Some (list_length parts) | _ -> None;;

let is_constructor scope name =
  match rml_env.find_value (rml_scope.env scope) name.text with
    Some (rml_env.Constructor _) -> true
  | _ -> false;;

let rec pattern scope reason p expected =
  let at = p.pattern_at in
  let agree found = check (rml_scope.env scope) reason at "pattern" found expected
  and placed form = {rml_typed.pattern_form = form; rml_typed.pattern_at = at} in
  rml_unifier.arrive (rml_scope.unifier scope) at;
  placed
    (match p.pattern_form with
       Any -> rml_typed.Any
     | Match_literal literal ->
         agree (rml_standard.type_of_literal literal);
         rml_typed.Equal_to literal
     | Match_tuple parts ->
         let types = component_types scope agree parts expected in
         rml_typed.Components (each (pattern scope) (fun _ -> reason) parts types)
     | Alias (name, inner) ->
         let variable = rml_scope.bind scope name expected in
         rml_typed.Bind (pattern scope reason inner expected, variable)
     | Match_path ({qualifier = Bare; rml_ast.base = name}, None)
       when not is_constructor scope name ->
         rml_typed.Bind (placed rml_typed.Any, rml_scope.bind scope name expected)
     | Match_path (path, written) ->
         match rml_scope.resolve scope rml_name_error.Constructor path with
           rml_scope.Constructor (c, parameters) ->
             rml_typed.Constructed
               (c, fields scope patterns agree reason at (c, parameters) written expected)
         | _ -> rml_clause_error.not_a_constructor path)

and patterns scope reason_at miscounted items types =
  sequence (pattern scope) pattern_size reason_at miscounted items types;;

(* ---- Expressions ---- *)

let expr_size e = match e.expr_form with Tuple parts -> Some (list_length parts) | _ -> None;;

let rec expr scope reason e expected =
  let at = e.expr_at in
  let agree found = check (rml_scope.env scope) reason at "expression" found expected in
  rml_unifier.arrive (rml_scope.unifier scope) at;
  match e.expr_form with
    Literal literal -> agree (rml_standard.type_of_literal literal); rml_typed.Literal literal
  | Tuple parts ->
      let types = component_types scope agree parts expected in
      rml_typed.Tuple (each (expr scope) (fun _ -> reason) parts types)
  | Path (path, written) ->
      let sort =
        match written with None -> rml_name_error.Value | _ -> rml_name_error.Constructor in
      match rml_scope.resolve scope sort path, written with
        rml_scope.Constructor (c, parameters), _ ->
          rml_typed.Construct
            (c, fields scope exprs agree reason at (c, parameters) written expected)
      | _, Some _ -> rml_clause_error.call_in_expression path
      | rml_scope.Variable v, None -> let (use, t) = rml_scope.use scope v in agree t; use

and exprs scope reason_at miscounted items types =
  sequence (expr scope) expr_size reason_at miscounted items types;;
