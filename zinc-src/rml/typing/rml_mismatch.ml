(* The message for two types that disagree: both types, the part that differs, why one was expected,
   and the slip that most often leads there. *)

#open "rml_types";;
#open "wording";;

let note = diagnostic.note and help = diagnostic.help and label = diagnostic.label;;

(* ---- Where they differ ---- *)

(* The first parts that differ. Unification has linked all before them, so this walk costs no more
   than it did. *)
let rec difference a b =
  let a = rml_unifier.resolve a and b = rml_unifier.resolve b in
  let as_many xs ys = list_length xs == list_length ys in
  let within () = first_difference (rml_unifier.parts a) (rml_unifier.parts b) in
  match a, b with
    _ when a == b -> None
  | Named (p, _), Named (q, _) when rml_unifier.same_path p q -> within ()
  | Product xs, Product ys when as_many xs ys -> within ()
  | Relation (xs, x_results), Relation (ys, y_results) when as_many xs ys ->
      if as_many x_results y_results then within () else Some (a, b)
  | _ -> Some (a, b)
and first_difference xs ys =
  match xs, ys with
    x :: other_xs, y :: other_ys ->
      (match difference x y with None -> first_difference other_xs other_ys | found -> found)
  | _ -> None;;

(* ---- Why the type was expected ---- *)

let nth noun position total =
  if total == 1 then "the " ^ noun else concat ["the "; ordinal (position + 1); " "; noun];;

let sizes r =
  match rml_unifier.resolve r.relation_type with
    Relation (arguments, results) -> (list_length arguments, list_length results)
  | _ -> (1, 1);;

let rec explain show reason d =
  let in_relation r part =
    let place = concat ["it is in "; part; " of "; quote r.shown] in
    match r.annotated_at with
      Some at -> d |> diagnostic.also at "expected because of this annotation" |> note place
    | None ->
        let has = if r.is_being_defined then ", which so far has type " else ", which has type " in
        note (place ^ has ^ quote_shown (show r.relation_type)) d in
  match reason with
    Unexplained -> d
  | Argument (r, i) -> in_relation r (nth "argument" i (fst (sizes r)))
  | Input (r, i) -> in_relation r (nth "argument" i (fst (sizes r)))
  | Result (r, i) -> in_relation r (nth "result" i (snd (sizes r)))
  | Output (r, i) -> in_relation r (nth "result" i (snd (sizes r)))
  | Field (c, i) ->
      note (concat ["it is in "; nth "field" i (list_length c.fields); " of the constructor ";
                    quote c.constructor_name]) d
  | Item outer -> d |> note "all the items of a list have the same type" |> explain show outer
  | Compared name -> diagnostic.also name.rml_ast.name_at "expected because of this variable" d
  | Matched at -> diagnostic.also at "expected because of the value being matched" d;;

(* ---- Likely slips ---- *)

let rec explain_recursion env reason d =
  let one_type r =
    if not r.is_being_defined then d
    else
      d |> note (quote r.shown ^ " is still being defined, so all its calls here have one type")
        |> help (if env.rml_env.dialect = rml_ast.Rml1 then "an annotation would let them differ"
                 else rml_name_error.in_other_dialect env "an annotation lets them differ") in
  match reason with
    Argument (r, _) -> one_type r
  | Result (r, _) -> one_type r
  | Item outer -> explain_recursion env outer d
  | _ -> d;;

let conversion env reason found expected =
  match reason, rml_unifier.resolve found, rml_unifier.resolve expected with
    (Argument _ | Output _ | Field _), Named (p, _), Named (q, _)
    when p.owner = rml_standard.owner && q.owner = rml_standard.owner ->
      let name = p.base ^ "_" ^ q.base in
      if table.mem env.rml_env.standard.rml_env.value_names name then
        Some ("the relation " ^ quote name ^ " converts it")
      else None
  | _ -> None;;

let advise_on env reason found expected d =
  let rigid name relation =
    d |> note (concat ["in the annotation of "; quote relation; ", "; quote name;
                       " stands for every type"])
      |> explain_recursion env reason in
  match found, expected, reason with
    Variable {role = Rigid (name, relation)}, _, _ -> rigid name relation
  | _, Variable {role = Rigid (name, relation)}, _ -> rigid name relation
  | Relation ([], []), _, Output _ | _, Relation ([], []), Output _
    when env.rml_env.dialect = rml_ast.Rml1 ->
      d |> note (rml_name_error.in_other_dialect env "`=> fail` fails a clause")
        |> help "here `fail` is a relation, to be called as a premise"
  | _ -> d;;

let explain_inequality env part d =
  match part with
    Variable {role = Rigid (name, _)} ->
      help ("for a type with equality, the annotation must say " ^ quote ("'" ^ name)) d
  | Named _ ->
      note (concat [rml_env.quote_type env part; " is an abstract `type`, not an `eqtype`, ";
                    "or holds one or a relation"]) d
  | _ -> note "relations cannot be compared" d;;

(* ---- The message ---- *)

let refuse env reason at subject found expected failure =
  let printer = rml_env.printer env in
  rml_type_printer.reserve printer [found; expected];
  let show = rml_type_printer.show printer in
  let quoted t = quote_shown (show t) in
  let found_text = show found in
  let d = mismatch at subject found_text (show expected) |> explain show reason in
  match failure, difference found expected with
    rml_unifier.Circular (unknown, holder), _ ->
      d |> label (concat [quoted unknown; " cannot equal "; quoted holder; ", which contains it"])
        |> note "a type can only contain itself through a datatype"
        |> explain_recursion env reason
  | rml_unifier.No_equality part, _ ->
      d |> label (quoted part ^ " has no equality") |> explain_inequality env part
  | rml_unifier.Clash, Some (found_part, expected_part) ->
      let marked t = quoted (rml_type_printer.emphasised t) in
      d |> label (concat ["expected "; marked expected_part; ", found "; marked found_part])
        |> advise_on env reason found_part expected_part
        |> advise (if subject = "pattern" then None else conversion env reason found expected)
  | rml_unifier.Clash, None -> d;;

let check env reason at subject found expected =
  try rml_unifier.unify env.rml_env.unifier found expected with rml_unifier.Failed failure ->
    diagnostic.fail (refuse env reason at subject found expected failure);;

let check_equality env name t =
  try rml_unifier.require_equality env.rml_env.unifier t
  with rml_unifier.Failed (rml_unifier.No_equality part) ->
    diagnostic.error name.rml_ast.name_at
      (quote name.rml_ast.text ^ " cannot be compared, since its type has no equality")
    |> label ("this has type " ^ rml_env.quote_type env t)
    |> explain_inequality env part
    |> diagnostic.fail;;
