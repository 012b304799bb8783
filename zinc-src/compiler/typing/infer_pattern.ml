(* Patterns are checked against the type of the value that they match, from the outside in. *)

#open "types";;
#open "ast";;
#open "type_scope";;

type bindings =
  {mutable inner : type_scope.t;
   first_id : int;                      (* variables with a greater number were bound here *)
   in_case : bool;                      (* not in a parameter or a [let] *)
   mutable latest_first : local list;
   mutable choices : int};;             (* how many or-patterns are open *)

(* What a pattern stands for. *)
type place =
    Fixed
  | Mutable                             (* a whole mutable field or component *)
  | Argument_of of types.constructor;;  (* several components, or labelled ones *)

let start scope in_case =
  {inner = scope; first_id = type_env.new_id scope.env; in_case = in_case; latest_first = [];
   choices = 0};;

let scope b = b.inner;;
let variables b = rev b.latest_first;;

let fail b at problem = type_error.fail b.inner.env at problem;;

let node form t at = {typed.pattern_form = form; typed.pattern_type = t; typed.pattern_at = at};;

let place_of is_mutable = if is_mutable then Mutable else Fixed;;

let is_mutable = function
    Mutable | Argument_of {types.components = [{component_mutable = true}]} -> true
  | Fixed | Argument_of _ -> false;;

let bind b place name t =
  if b.choices > 0 then fail b name.name_at (type_error.Variable_in_choice (name.base, t));
  begin match (if b.latest_first == [] then None else find_local b.inner name.base) with
    Some first when first.variable.typed.id > b.first_id ->
      fail b name.name_at (type_error.Bound_twice (name.base, first.bound_at))
  | _ -> ()
  end;
  let local = new_local b.inner name.base name.name_at (is_mutable place) t in
  b.inner <- add_local b.inner local;
  b.latest_first <- local :: b.latest_first;
  local.variable;;

let variable b place name t at = node (typed.Bind (node typed.Any t at, bind b place name t)) t at;;

let note_if_capitalised b name =
  if false_constructor.is_capitalised name.base then
    let shared = b.inner.whole_phrase in
    shared.capitalised <- (hd b.latest_first, b.in_case) :: shared.capitalised;;

let agree b reason p expected = type_mismatch.pattern b.inner.env reason p expected; p;;

let rec check_at b place reason p expected =
  let at = p.pattern_at in
  match p.pattern_form, place with
    Match_any, _ | Match_record [], _ -> node typed.Any expected at
  | Match_name name, _ ->
      begin match name_lookup.constructor_or_variable b.inner name with
        Some c -> constructed b reason p c None expected
      | None ->
          let checked = variable b place name expected at in
          note_if_capitalised b name;
          checked
      end
  | Match_literal literal, _ ->
      let t = predefined.type_of_literal literal in
      agree b reason (node (typed.Equal_to literal) t at) expected
  | Match_range (low, high), _ ->
      agree b reason (node (typed.Within (low, high)) predefined.char_type at) expected
  | Match_tuple parts, Argument_of ({types.components = _ :: _ :: _} as c) ->
      if list_length parts <> list_length c.types.components then
        fail b at (type_error.Component_count (c, list_length parts));
      let given = map2 (fun component part -> (component, Some part)) c.types.components parts in
      components b reason at given expected
  | Match_tuple parts, _ ->
      begin match as_product b.inner (list_length parts) expected with
        Some part_types ->
          let check_part (part, t) = check_at b Fixed reason part t in
          let checked = lists.map_in_order check_part (combine (parts, part_types)) in
          node (typed.Components checked) expected at
      | None -> mismatch b reason p expected
      end
  | Match_construct (name, argument), _ ->
      constructed b reason p (name_lookup.constructor b.inner name) (Some argument) expected
  | Match_record fields, Argument_of c when record_fields.is_labelled c ->
      components b reason at (record_fields.components b.inner c fields) expected
  | Match_record fields, _ -> record b reason p (record_fields.labels b.inner fields) expected
  | Match_row (fields, is_open), _ ->
      begin match infer_row.as_row b.inner fields is_open expected with
        Some parts ->
          let check_field (label, part, t) =
            (label, check_at b Fixed (expectation.Field label) part t) in
          node (typed.Row_fields (rows.sorted (lists.map_in_order check_field parts))) expected at
      | None -> mismatch b reason p expected
      end
  | Match_or (left, right), _ ->
      b.choices <- b.choices + 1;
      let first = check_at b place reason left expected in
      let second = check_at b place reason right expected in
      b.choices <- b.choices - 1;
      node (typed.Either (first, second)) expected at
  | Match_alias (aliased, name), _ ->
      let variable = bind b place name expected in
      node (typed.Bind (check_at b place reason aliased expected, variable)) expected at
  | Match_constraint (constrained, written), _ ->
      let t = infer_type.of_constraint b.inner written in
      let checked = check_at b place (expectation.Annotation written.type_at) constrained t in
      type_mismatch.pattern b.inner.env reason (node typed.Any t at) expected;
      checked

(* The form of the pattern rules out the expected type. Its own type is found for the message. *)
and mismatch b reason p expected =
  agree b reason (check_at b Fixed expectation.Unexplained p (fresh b.inner)) expected

and constructed b reason p c argument expected =
  let at = p.pattern_at in
  match c.types.components, argument, instance_for b.inner c.result expected with
    [], Some _, _ -> fail b at (type_error.Takes_no_argument c)
  | _ :: _, None, _ -> fail b at (type_error.Needs_argument c)
  | _, _, None -> mismatch b reason p expected
  | _, None, Some _ -> node (typed.Constructed (c, None)) expected at
  | _, Some given, Some instance ->
      let why = if c == predefined.cons_constructor then reason else expectation.Component c in
      let t = instance (record_fields.argument_type c) in
      node (typed.Constructed (c, Some (check_at b (Argument_of c) why given t))) expected at

(* The components of a constructor, each with its pattern unless that is left out. *)
and components b reason at parts expected =
  let check_part ((component, part), t) =
    match part with
      Some p -> check_at b (place_of component.component_mutable) reason p t
    | None -> node typed.Any t at in
  match parts, unifier.head b.inner.unification expected with
    [only], _ -> check_part (only, expected)
  | _, Product part_types when list_length part_types = list_length parts ->
      let checked = lists.map_in_order check_part (combine (parts, part_types)) in
      node (typed.Components checked) expected at
  | _ ->
      let t = Product (map (fun _ -> fresh b.inner) parts) in
      agree b reason (components b reason at parts t) expected

and record b reason p fields expected =
  match instance_for b.inner (fst (hd fields)).record expected with
    None -> mismatch b reason p expected
  | Some instance ->
      let check_field (l, part) =
        let why = expectation.Field l.label_name in
        (l, check_at b (place_of l.label_mutable) why part (instance l.contents)) in
      let checked = lists.map_in_order check_field fields in
      node (typed.Fields (record_fields.sorted checked)) expected p.pattern_at;;

let check b reason p expected = check_at b Fixed reason p expected;;

let rec is_name p =
  match p.pattern_form with
    Match_name _ -> true
  | Match_constraint (inner, _) -> is_name inner
  | _ -> false;;

let check_defined b p expected =
  let shared = b.inner.whole_phrase in
  let before = shared.capitalised in
  let checked = check b expectation.Unexplained p expected in
  if shared.capitalised != before && is_name p then shared.capitalised <- before;
  checked;;
