(* A rule may be entered in the middle, so each stop is handed all the variables in scope. *)

#open "debug_info";;
#open "rml_typed";;

(* A type that is too large to translate is not known. *)
let or_unknown translate t = try translate t with rml_zinc_types.Too_large -> unifier.parameter 0;;

let rec add_pattern variables p =
  match p.pattern_form with
    Any | Equal_to _ -> variables
  | Bind (inner, x) -> x :: add_pattern variables inner
  | Components parts -> it_list add_pattern variables parts
  | Constructed (_, parts) -> it_list add_pattern variables parts;;

let add_goal variables goal =
  match goal.goal_form with
    rml_typed.Call c -> it_list add_pattern variables c.results
  | Let (p, _) -> add_pattern variables p
  | Exists x -> x :: variables
  | Equal _ | Not _ | Probe _ -> variables;;

(* Whether the results of a premise are, as they stand, those of the conclusion. *)
let concludes outputs goal =
  let is_passed_on = function
      {pattern_form = Bind ({pattern_form = Any}, x)}, Local y -> x.id = y.id
    | _ -> false in
  match goal.goal_form, outputs with
    rml_typed.Call {results = results}, Some given ->
      list_length results = list_length given && for_all is_passed_on (combine (results, given))
  | _ -> false;;

let clause info routine c =
  let translate = or_unknown (rml_zinc_types.translator ()) and known = table.new 8 in
  let local x =
    table.find_or_add known x.id (fun () ->
      {name = x.variable_name; shown_as = x.variable_name; local_type = translate x.variable_type;
       is_general = false}) in
  let path =
    {rml_types.owner = marker.lambda.owner; rml_types.module_name = "";
     rml_types.base = marker.lambda.symbol} in
  let line at = line_at info at.location.source at.location.start in
  let new_site role is_first variables at =
    add_site info
      {routine = routine; line = line at; role = role; is_first = is_first;
       blocks = (if variables == [] then [] else [map local variables])} in
  let stop number variables at =
    {goal_form = Probe (path, Literal (rml_ast.Int number) :: map (fun x -> Local x) variables);
     goal_at = at} in
  (* A stop after a last call would make a loop grow the stack. So the one before it serves. *)
  let rec from count variables = function
      [] ->
        [stop (new_site Conclusion (count = 1) variables c.conclusion_at) variables c.conclusion_at]
    | goal :: later ->
        let number = new_site (Premise count) (count = 1) variables goal.goal_at in
        stop number variables goal.goal_at :: goal
        :: (if later == [] && concludes c.outputs goal then begin
              table.set info.stands_for number (line c.conclusion_at);
              []
            end else from (count + 1) (add_goal variables goal) later) in
  {inputs = c.inputs; premises = from 1 (it_list add_pattern [] c.inputs) c.premises;
   outputs = c.outputs; conclusion_at = c.conclusion_at};;

(* All that a module defines, the latest first. *)
let items checked =
  let interface = checked.exported in
  let declared =
    rml_zinc_types.signature false
      {rml_types.unit_name = interface.rml_types.unit_name;
       rml_types.declared_name = interface.rml_types.declared_name; rml_types.globals = [];
       rml_types.without_equality = [];
       rml_types.types = interface.rml_types.types @ checked.private_types} in
  let item {rml_types.owner = owner; rml_types.base = base} scheme =
    let path = {types.owner = owner; types.base = base; types.stamp = 0} in
    namespace.Value
      {types.global_name = base; types.scheme = scheme; types.implementation = types.Stored path} in
  let of_relation r =
    item r.relation_path (or_unknown rml_zinc_types.tupled (r.input_types, r.output_types)) in
  let values = function
      Val (g, _) ->
        [item g.rml_types.global_path (or_unknown rml_zinc_types.of_value g.rml_types.scheme)]
    | Relations group -> map of_relation group in
  rev (flat_map values checked.definitions) @ (signature.contents declared).namespace.items;;

let implementation info checked =
  let m = module_named info checked.exported.rml_types.unit_name in
  let around = {home = m.full_name; own_items = items checked; opened = []; environment = None} in
  let relation r =
    let path = r.relation_path and at = r.relation_at in
    let routine =
      {routine_name = path.rml_types.module_name ^ "." ^ path.rml_types.base;
       parameters = [];
       result = Some (or_unknown rml_zinc_types.of_value (rml_types.Product r.output_types));
       language = Some checked.rml_typed.dialect; surroundings = around;
       defined_at = Some (line_at info at.location.source at.location.start)} in
    table.set m.relations path.rml_types.base (list_length r.input_types);
    {relation_path = path; input_types = r.input_types; output_types = r.output_types;
     clauses = lists.map_in_order (clause info routine) r.clauses; relation_at = at} in
  let definition = function
      Relations group -> Relations (lists.map_in_order relation group)
    | other -> other in
  m.at_end <- Some around;
  info.dialect_in_use <- Some checked.rml_typed.dialect;
  {rml_typed.dialect = checked.rml_typed.dialect; exported = checked.exported;
   private_types = checked.private_types;
   definitions = lists.map_in_order definition checked.definitions};;

#open "lambda";;

let as_function fresh dialect relation arity =
  let tuple = fresh "arguments" and mark = fresh "mark" in
  let arguments =
    if arity <= 1 then [Var tuple]
    else lists.init arity (fun i -> lambda_tools.field i Immutable (Var tuple)) in
  let unless_failed message code use =
    let x = fresh "result" in
    let name = {owner = marker.owner; symbol = "\"" ^ string_of_int x.lambda.id} in
    let text = Const (String (name, relation.symbol ^ message)) in
    let fail = Apply (Global (lambda_tools.library_global "exc" "failwith"), [text], []) in
    Let (x, code,
         If (rml_primitives.is_failure (Var x), Sequence (rml_primitives.undo (Var mark), fail),
             use (Var x))) in
  let known result =
    if dialect == rml_ast.Rml2 then result
    else unless_failed " gives an unbound unknown" (rml_primitives.ground result) (fun x -> x) in
  let call = unless_failed " fails" (Apply (Global relation, arguments, [])) known in
  Function
    {function_name = relation.symbol; parameters = [tuple];
     body = Let (mark, rml_primitives.mark, call)};;
