(* Rules 69 to 79 of the thesis. Relations that call each other are checked together, each at one
   type, and are then generalised. *)

#open "rml_ast";;
#open "rml_env";;
#open "rml_infer_clause";;
#open "wording";;

let declare env is_relation name =
  add_value env name
    (Value {bound_path = own_path env name.text; is_relation = is_relation;
            bound_type = rml_types.Product []; generality = Being_defined});;

let binding_of env name =
  match table.find env.own.value_names name.text with
    Value binding -> binding
  | Constructor _ -> invalid_arg "rml_infer_value.binding_of";;

let generalise env name t =
  let binding = binding_of env name in
  rml_unifier.arrive env.unifier name.name_at;
  binding.bound_type <- rml_unifier.generalise env.unifier t;
  binding.generality <- Scheme;;

(* ---- A val ---- *)

let closed_expr scope e =
  let t = rml_unifier.unknown (rml_scope.unifier scope) in
  rml_scope.enter scope [];
  (rml_infer_term.expr scope rml_mismatch.Unexplained e t, t);;

let define_val env name (checked, t) =
  generalise env name t;
  let binding = binding_of env name in
  rml_typed.Val
    ({rml_types.global_path = binding.bound_path; rml_types.scheme = binding.bound_type}, checked);;

(* ---- Relations ---- *)

let annotated_heading env r ty =
  match rml_infer_type.annotation env r.relation_name.text ty with
    rml_types.Relation (inputs, outputs) ->
      let origin = (ty.ty_at, "the annotation") in
      {definition = r; input_types = inputs; output_types = outputs; inputs_from = origin;
       outputs_from = origin}
  | other ->
      diagnostic.error ty.ty_at (rml_env.quote_type env other ^ " is not the type of a relation")
      |> diagnostic.help "give the arguments and the results, as in `(int, string) => bool`"
      |> diagnostic.fail;;

(* The clauses give the numbers of arguments and results. If all of them fail, [results_of] does. *)
let inferred_heading env results_of r =
  let unknowns items = rml_unifier.unknowns env.unifier items and first = hd r.clauses in
  let (outputs, source) =
    match lists.find_opt (fun c -> c.outputs <> None) r.clauses with
      Some ({outputs = Some results} as c) -> (unknowns results, c)
    | _ -> (unknowns (lists.init (results_of r.relation_name.text) (fun _ -> ())), first) in
  {definition = r; input_types = unknowns first.inputs; output_types = outputs;
   inputs_from = (first.conclusion_at, "the first clause");
   outputs_from = (source.conclusion_at, "this earlier clause")};;

let type_of heading = rml_types.Relation (heading.input_types, heading.output_types);;

let variable_count env t =
  vect_length (rml_unifier.variables env.unifier (rml_unifier.generalise env.unifier t));;

(* Makes a relation usable in its own group. RML 1 takes an annotation for its scheme at once. *)
let assume env results_of r =
  let name = r.relation_name in
  let heading =
    match r.annotation with
      Some ty -> annotated_heading env r ty
    | None -> inferred_heading env results_of r in
  (binding_of env name).bound_type <- type_of heading;
  if env.dialect = Rml1 && r.annotation <> None then generalise env name (type_of heading);
  (heading, if r.annotation = None then 0 else variable_count env (type_of heading));;

(* Two variables of an annotation may have been made one through those of another relation. *)
let conclude env (heading, promised) =
  let r = heading.definition in
  generalise env r.relation_name (type_of heading);
  match r.annotation with
    Some ty when variable_count env (type_of heading) < promised ->
      diagnostic.error ty.ty_at
        (quote r.relation_name.text ^ " is less general than its annotation")
      |> diagnostic.label
           ("it has type " ^ rml_env.quote_type env (binding_of env r.relation_name).bound_type)
      |> diagnostic.note "relations that call each other have one type each in all those calls"
      |> diagnostic.fail
  | _ -> ();;

let define_relations scope results_of relations =
  let env = rml_scope.env scope in
  let assumed = lists.map_in_order (assume env results_of) relations in
  let check (heading, _) =
    let r = heading.definition in
    {rml_typed.relation_path = own_path env r.relation_name.text;
     rml_typed.input_types = heading.input_types; rml_typed.output_types = heading.output_types;
     rml_typed.clauses = lists.map_in_order (clause scope heading) r.clauses;
     rml_typed.relation_at = r.relation_name.name_at} in
  let checked = lists.map_in_order check assumed in
  do_list (conclude env) assumed;
  rml_typed.Relations checked;;

(* ---- RML 1: in the order of the source ---- *)

let in_sequence scope declaration =
  let env = rml_scope.env scope in
  match declaration with
    Val (name, e) ->
      let checked = closed_expr scope e in
      declare env false name;
      [define_val env name checked]
  | Relations relations ->
      do_list (fun r -> declare env true r.relation_name) relations;
      [define_relations scope (fun _ -> 0) relations]
  | _ -> [];;

(* ---- RML 2: in the order of their dependencies ---- *)

type item = Val_item of name * expr | Relation_item of relation;;

let items_of = function
    Val (name, e) -> [Val_item (name, e)]
  | Relations relations -> map (fun r -> Relation_item r) relations
  | _ -> [];;

let name_of = function Val_item (name, _) -> name | Relation_item r -> r.relation_name;;

let cyclic_val name members =
  let d = diagnostic.error name.name_at ("the value " ^ quote name.text ^ " depends on itself") in
  (match find_all (fun other -> other != name) (map name_of members) with
     [] -> d
   | others -> diagnostic.label ("through " ^ enumerate (map (fun other -> other.text) others)) d)
  |> diagnostic.note "only relations can be recursive"
  |> diagnostic.fail;;

let define_group scope results_of {rml_order.members = members; rml_order.is_cyclic = is_cyclic} =
  let relation = function Relation_item r -> r | Val_item (name, _) -> cyclic_val name members in
  match members with
    [Val_item (name, e)] when not is_cyclic ->
      define_val (rml_scope.env scope) name (closed_expr scope e)
  | _ -> define_relations scope results_of (lists.map_in_order relation members);;

let by_dependency scope specified declarations =
  let env = rml_scope.env scope and items = flat_map items_of declarations in
  (* How many results a relation has by its specification, or else by its first call. *)
  let result_counts = table.new 16 in
  let note_results name n =
    if not table.mem result_counts name then table.set result_counts name n in
  let note_specified {rml_types.global_path = path; rml_types.scheme = scheme} =
    match scheme with
      rml_types.Relation (_, results) -> note_results path.rml_types.base (list_length results)
    | _ -> () in
  let note_use {rml_mentions.used = name; rml_mentions.results = results} =
    begin match results with Some n -> note_results name n | None -> () end;
    name in
  let uses = function
      Val_item (_, e) -> rml_mentions.of_expr e
    | Relation_item r ->
        lists.map_in_order note_use (rml_mentions.of_relation (table.mem env.own.value_names) r) in
  let results_of name = match table.find_opt result_counts name with Some n -> n | None -> 0 in
  let declare_item = function
      Val_item (name, _) -> declare env false name
    | Relation_item r -> declare env true r.relation_name in
  do_list declare_item items;
  do_list note_specified specified;
  rml_order.groups (fun item -> (name_of item).text) uses items
  |> lists.map_in_order (define_group scope results_of);;
