(* Hindley-Milner inference, with the expected type passed down the tree. That accepts the same
   programs as passing types up, but finds a mismatch at the smallest expression that causes it, and
   lets a string literal know that it is a format. Parts are checked from left to right. *)

#open "types";;
#open "expectation";;
#open "ast";;
#open "type_scope";;

let fail scope at problem = type_error.fail scope.env at problem;;

let node form t at = {typed.form = form; typed.expr_type = t; typed.at = at};;

let agree scope reason e expected = type_mismatch.expression scope.env reason e expected; e;;

(* An expression that is run for its effect. *)
let command scope reason form at expected =
  agree scope reason (node form predefined.unit_type at) expected;;

let is_unknown t = match unifier.resolve t with Variable _ -> true | _ -> false;;

let can_be scope declared expected =
  match instance_for scope declared expected with Some _ -> true | None -> false;;

(* ---- Names ---- *)

let local_node scope local at =
  let t = local.local_type in
  local.used <- true;
  let instance =
    if local.polymorphic then unifier.instantiate scope.unification scope.depth t else t in
  node (typed.Local local.variable) instance at;;

(* A constructor that lacks its argument is [fun x -> C x]. *)
let constructor_node scope c at =
  let instance = fresh_instance scope c.result in
  let result = instance c.result in
  match c.types.components with
    [] -> node (typed.Construct (c, None)) result at
  | _ ->
      let t = instance (record_fields.argument_type c) in
      let x = new_local scope "argument" at false t in
      let pattern form =
        {typed.pattern_form = form; typed.pattern_type = t; typed.pattern_at = at} in
      let case =
        {typed.patterns = [pattern (typed.Bind (pattern typed.Any, x.variable))];
         typed.guard = None;
         typed.body = node (typed.Construct (c, Some (local_node scope x at))) result at} in
      node (typed.Function [case]) (Arrow (t, result)) at;;

let identifier_node scope at = function
    name_lookup.Local local -> local_node scope local at
  | name_lookup.Constructor c -> constructor_node scope c at
  | name_lookup.Global global ->
      let scheme =
        if scope.whole_phrase.trial == None then global.scheme
        else value_restriction.scheme_on_trial scope global in
      node (typed.Global global) (unifier.instantiate scope.unification scope.depth scheme) at;;

let assigned_local scope name =
  let refuse t place =
    fail scope name.name_at (type_error.Immutable_variable (name.base, t, place)) in
  match name_lookup.identifier scope name with
    name_lookup.Local local when local.assignable -> local
  | name_lookup.Local local -> refuse local.local_type (Some local.bound_at)
  | name_lookup.Global global -> refuse global.scheme None
  | name_lookup.Constructor c -> refuse c.result None;;

(* ---- Functions and branches ---- *)

(* The types of so many parameters and of the result, if the expected type can have them. *)
let rec as_function scope count expected =
  if count = 0 then Some ([], expected) else
  match as_arrow scope expected with
    None -> None
  | Some (first, rest) ->
      match as_function scope (count - 1) rest with
        Some (others, result) -> Some (first :: others, result)
      | None -> None;;

(* The type of the branches of a construct, and why the next one is expected to have it. *)
type branches = {shared : types.t; mutable because : reason};;

let branches reason expected = {shared = expected; because = reason};;

(* Where the value of an expression comes from. *)
let rec outcome e =
  match e.form with
    Let (_, body) -> outcome body
  | Let_rec (_, body) -> outcome body
  | Sequence (_, last) -> outcome last
  | _ -> e.at;;

(* ---- Expressions ---- *)

let rec check scope reason e expected =
  let e = name_lookup.read_dots scope e in
  let at = e.at in
  match e.form with
    Name name ->
      begin match name_lookup.identifier scope name with
        name_lookup.Constructor ({types.components = []} as c)
        when can_be scope c.result expected ->
          node (typed.Construct (c, None)) expected at
      | other -> agree scope reason (identifier_node scope at other) expected
      end
  | Literal literal ->
      let t =
        match literal with
          String text when format_type.is_expected scope expected ->
            format_type.of_literal scope at text
        | _ -> predefined.type_of_literal literal in
      agree scope reason (node (typed.Literal literal) t at) expected
  | Tuple parts ->
      begin match as_product scope (list_length parts) expected with
        Some part_types -> node (typed.Tuple (check_all scope reason parts part_types)) expected at
      | None -> bottom_up scope reason e expected
      end
  | Vector items -> vector scope reason e items expected
  | Record fields -> record scope reason e (record_fields.labels scope fields) expected
  | Dot (owner, name) ->
      let (checked, l, contents) = access scope owner name in
      agree scope reason (node (typed.Field (checked, l)) contents at) expected
  | Set_field (owner, name, stored) ->
      let (checked, l, contents) = access scope owner name in
      if not l.label_mutable then fail scope name.name_at (type_error.Immutable_field l);
      let stored = check scope (expectation.Field l.label_name) stored contents in
      command scope reason (typed.Set_field (checked, l, stored)) at expected
  | Row_record fields ->
      begin match infer_row.as_row scope fields false expected with
        Some parts ->
          let check_field (label, part, t) =
            (label, check scope (expectation.Field label) part t) in
          node (typed.Row_record (rows.sorted (lists.map_in_order check_field parts))) expected at
      | None -> bottom_up scope reason e expected
      end
  | Row_field (owner, name) ->
      let checked = infer scope owner in
      let contents = infer_row.field scope checked name in
      agree scope reason (node (typed.Row_field (checked, name.base)) contents at) expected
  | Set_variable (name, stored) ->
      let local = assigned_local scope name in
      let t = (local_node scope local at).typed.expr_type in
      let stored = check scope (Pattern local.bound_at) stored t in
      local.variable.typed.assigned <- true;
      command scope reason (typed.Set_variable (local.variable, stored)) at expected
  | Apply (f, arguments) ->
      application scope reason e (name_lookup.read_dots scope f) arguments expected
  | Function cases ->
      begin match as_function scope (list_length (hd cases).patterns) expected with
        Some (parameters, result) ->
          let results = branches reason result in
          let checked = check_cases scope (tl cases != []) Unexplained parameters results cases in
          node (typed.Function checked) expected at
      | None -> bottom_up scope reason e expected
      end
  | Let (bindings, body) ->
      let (checked, locals) = infer_binding.plain check scope bindings in
      let body = check (add_locals scope locals) reason body expected in
      node (typed.Let (checked, body)) expected at
  | Let_rec (bindings, body) ->
      let (checked, locals) = infer_binding.recursive check scope bindings in
      let body = check (add_locals scope locals) reason body expected in
      node (typed.Let_rec (checked, body)) expected at
  | Match _ | Try _ when format_type.is_expected_within scope expected ->
      bottom_up scope reason e expected
  | Match (subject, cases) ->
      let subject = infer scope subject in
      let checked =
        check_cases scope true (Matched subject.typed.at) [subject.typed.expr_type]
          (branches reason expected) cases in
      node (typed.Match (subject, checked)) expected at
  | Try (body, handlers) ->
      let results = branches reason expected in
      let body = branch scope results body in
      let checked = check_cases scope true Handler [predefined.exn_type] results handlers in
      node (typed.Try (body, checked)) expected at
  | If (test, yes, Some no) ->
      let test = condition scope test and results = branches reason expected in
      let yes = branch scope results yes in
      node (typed.If (test, yes, branch scope results no)) expected at
  | If (test, yes, None) ->
      let test = condition scope test in
      let yes = check scope Missing_else yes predefined.unit_type in
      let no = constructor_node scope predefined.unit_constructor at in
      command scope reason (typed.If (test, yes, no)) at expected
  | Sequence (first, rest) ->
      let first = statement scope first in
      node (typed.Sequence (first, check scope reason rest expected)) expected at
  | While (test, body) ->
      let test = condition scope test in
      command scope reason (typed.While (test, statement scope body)) at expected
  | For (name, first, direction, last, body) ->
      let first = check scope Loop_bound first predefined.int_type in
      let last = check scope Loop_bound last predefined.int_type in
      let counter = new_local scope name.base name.name_at false predefined.int_type in
      let body = statement (add_local scope counter) body in
      command scope reason (typed.For (counter.variable, first, direction, last, body)) at expected
  | Constraint (constrained, written) ->
      let t = infer_type.of_constraint scope written in
      let checked = check scope (Annotation written.type_at) constrained t in
      agree scope reason (node checked.typed.form t at) expected
  | Stream items -> agree scope reason (stream scope at items) expected
  | Parser cases ->
      let element = fresh scope and results = branches Unexplained (fresh scope) in
      agree scope reason (stream_parser scope at element results cases) expected

and infer scope e =
  match (name_lookup.read_dots scope e).form with
    Name name -> identifier_node scope e.at (name_lookup.identifier scope name)
  | _ -> check scope Unexplained e (fresh scope)

(* Finds the type of an expression alone, and then compares. When its form rules out the expected
   type, this gives the message a whole type to show. *)
and bottom_up scope reason e expected = agree scope reason (infer scope e) expected

and check_all scope reason parts part_types =
  match parts, part_types with
    e :: rest, t :: other_types ->
      let first = check scope reason e t in
      first :: check_all scope reason rest other_types
  | _ -> []

and condition scope e = check scope Condition e predefined.bool_type

and statement scope e =
  let checked = infer scope e in
  begin match unifier.head scope.unification checked.typed.expr_type with
    Variable _ -> ()
  | Named (path, []) when unifier.same_path path predefined.unit_path -> ()
  | _ when scope.whole_phrase.trial != None -> ()
  | _ -> type_error.warn scope.env (outcome e) (type_error.Discarded checked)
  end;
  checked

and branch scope results e =
  let was_unknown = is_unknown results.shared in
  let checked = check scope results.because e results.shared in
  if was_unknown then results.because <- Earlier_branch (outcome e);
  checked

(* A function of a single case chooses nothing: its patterns are parameters. *)
and check_cases scope chooses reason parameters results cases =
  let check_case case =
    let variables = infer_pattern.start scope chooses in
    let check_pattern (p, t) = infer_pattern.check variables reason p t in
    let patterns = lists.map_in_order check_pattern (combine (case.patterns, parameters)) in
    let inner = infer_pattern.scope variables in
    let guard = match case.guard with Some test -> Some (condition inner test) | None -> None in
    {typed.patterns = patterns; typed.guard = guard; typed.body = branch inner results case.body} in
  lists.map_in_order check_case cases

(* ---- Applications ---- *)

and application scope reason e f arguments expected =
  match f.form, arguments with
    Name name, _ ->
      begin match name_lookup.identifier scope name with
        name_lookup.Constructor c -> construct scope reason e c arguments expected
      | other -> call scope reason e (identifier_node scope f.at other) arguments expected
      end
  (* As in a [match], the subject is checked before the cases. *)
  | Parser cases, [subject] when not format_type.is_expected_within scope expected ->
      let element = fresh scope in
      let subject = check scope Unexplained subject (predefined.stream_of element) in
      let checked = stream_parser scope f.at element (branches reason expected) cases in
      node (typed.Apply (checked, [subject])) expected e.at
  | _ -> call scope reason e (infer scope f) arguments expected

and call scope reason e f arguments expected =
  let given = list_length arguments in
  let rec pass t taken checked = function
      [] -> node (typed.Apply (f, rev checked)) t e.at
    | argument :: rest as remaining ->
        match as_arrow scope t with
          Some (parameter, result) ->
            let next = check scope (Argument (f, taken + 1, given)) argument parameter in
            pass result (taken + 1) (next :: checked) rest
        | None when taken = 0 -> fail scope f.typed.at (type_error.Not_a_function f)
        | None ->
            fail scope (location.span argument.at (lists.last remaining).at)
              (type_error.Too_many_arguments (f, taken, given)) in
  agree scope reason (pass f.typed.expr_type 0 [] arguments) expected

(* ---- Data ---- *)

and construct scope reason e c arguments expected =
  match c.types.components, arguments, instance_for scope c.result expected with
    [], _, _ -> fail scope e.at (type_error.Takes_no_argument c)
  | _, [_], None -> bottom_up scope reason e expected
  | _, [argument], Some instance ->
      let checked = constructor_argument scope reason c instance argument in
      node (typed.Construct (c, Some checked)) expected e.at
  | _ -> fail scope e.at (type_error.Curried_constructor (c, list_length arguments))

and constructor_argument scope reason c instance e =
  let t = instance (record_fields.argument_type c) in
  match e.form, c.types.components, t with
    Tuple [first; rest], _, Product [item_type; list_type] when c == predefined.cons_constructor ->
      let later = if is_unknown item_type then Same_container else reason in
      let first = check scope reason first item_type in
      node (typed.Tuple [first; check scope later rest list_type]) t e.at
  | Record fields, _, _ when record_fields.is_labelled c ->
      begin match labelled_components scope c instance e.at fields with
        [only] -> only
      | parts -> node (typed.Tuple parts) t e.at
      end
  | Tuple parts, (_ :: _ :: _ as declared), _ when list_length parts <> list_length declared ->
      fail scope e.at (type_error.Component_count (c, list_length parts))
  | _ -> check scope (Component c) e t

and labelled_components scope c instance at fields =
  let parts = record_fields.components scope c fields in
  let missing = function (part, None) -> part.component_label | (_, Some _) -> None
  and check_part = function
      ({component_label = Some name; component_type = t}, Some e) ->
        Some (check scope (expectation.Field name) e (instance t))
    | _ -> None in
  match lists.filter_map missing parts with
    [] -> lists.filter_map check_part parts
  | names -> fail scope at (type_error.Missing_labels names)

and vector scope reason e items expected =
  match instance_for scope predefined.vect_type expected with
    None -> bottom_up scope reason e expected
  | Some instance ->
      let t = instance predefined.element in
      let why = if is_unknown t then Same_container else reason in
      let checked = lists.map_in_order (fun item -> check scope why item t) items in
      node (typed.Vector checked) expected e.at

and record scope reason e fields expected =
  match instance_for scope (fst (hd fields)).record expected with
    None -> bottom_up scope reason e expected
  | Some instance ->
      let check_field (l, part) =
        (l, check scope (expectation.Field l.label_name) part (instance l.contents)) in
      let checked = lists.map_in_order check_field fields in
      record_fields.require_all scope e.at checked;
      node (typed.Record (record_fields.sorted checked)) expected e.at

(* The label alone decides the type of the record. *)
and access scope owner name =
  let checked = infer scope owner in
  begin match unifier.resolve checked.typed.expr_type with
    Row _ -> row_error.dot_access scope.env checked name
  | _ -> ()
  end;
  let l = name_lookup.label scope name in
  let instance =
    match instance_for scope l.record checked.typed.expr_type with
      Some instance -> instance
    | None ->
        let instance = fresh_instance scope l.record in
        type_mismatch.expression scope.env (Accessed l) checked (instance l.record);
        instance in
  (checked, l, instance l.contents)

(* ---- Streams ---- *)

and stream scope at items =
  let element = fresh scope in
  let t = predefined.stream_of element in
  let check_item = function
      Element e -> typed.Element (check scope Same_container e element)
    | Splice e -> typed.Splice (check scope Spliced e t) in
  node (typed.Stream (lists.map_in_order check_item items)) t at

and stream_parser scope at element results cases =
  let input = predefined.stream_of element in
  (* Each component sees the variables of those before it. *)
  let rec check_steps inner steps action = function
      [] -> {typed.steps = rev steps; typed.action = branch inner results action}
    | component :: rest ->
        let (step, next) = parser_step inner element input component in
        check_steps next (step :: steps) action rest in
  let checked = lists.map_in_order (fun c -> check_steps scope [] c.action c.components) cases in
  node (typed.Parser checked) (Arrow (input, results.shared)) at

and parser_step scope element input component =
  let matching reason p t make =
    let variables = infer_pattern.start scope true in
    let checked = infer_pattern.check variables reason p t in
    (make checked, infer_pattern.scope variables) in
  match component with
    Terminal p -> matching Same_container p element (fun checked -> typed.Terminal checked)
  | Nonterminal (f, p) ->
      let result = fresh scope in
      let f = check scope Subparser f (Arrow (input, result)) in
      matching (Matched f.typed.at) p result (fun checked -> typed.Nonterminal (f, checked))
  | Rest name ->
      let local = new_local scope name.base name.name_at false input in
      (typed.Rest local.variable, add_local scope local);;
