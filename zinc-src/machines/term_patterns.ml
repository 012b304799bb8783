(* Cases are tried one after another, with no decision tree: the machines are the subject here. *)

#open "ast";;
#open "term";;
#open "term_constants";;
#open "machine_error";;

type test = {question : question; asked_at : location.t}
and question =
    Is_nil of path
  | Is_cell of path
  | Equals of path * constant
  | Made_by of path * label
  | Either of test list * test list;;

let rec analyse known pattern path =
  let rec walk pattern path (tests, variables) =
    let place = pattern.pattern_at in
    let ask question = ({question = question; asked_at = place} :: tests, variables) in
    let select part = {level = path.level; selections = (part, place) :: path.selections} in
    let fields shape patterns found =
      let field i inner = walk inner (select (Field (shape, i))) in
      it_list (fun found step -> step found) found (lists.map_indexed field patterns) in
    let arguments label inner =
      match inner.pattern_form with
        _ when label.width = 1 -> fields (Tagged label) [inner]
      | Match_tuple parts when list_length parts = label.width -> fields (Tagged label) parts
      | Match_tuple _ -> refuse place (Arity (label.spelling, label.width))
      | _ -> walk inner (select (Arguments label)) in
    match pattern.pattern_form with
      Match_any -> (tests, variables)
    | Match_name name ->
        (match of_name known name with
           Constant Empty_list -> ask (Is_nil path)
         | Constant (Atom (Tagged label)) -> ask (Made_by (path, label))
         | Constant constant -> ask (Equals (path, constant))
         | Constructor label -> refuse place (Arity (label.spelling, label.width))
         | Variable -> (tests, (name, path) :: variables))
    | Match_literal literal -> ask (Equals (path, of_literal known place literal))
    | Match_construct (name, {pattern_form = Match_tuple [head; tail]}) when is_cons name ->
        ask (Is_cell path) |> walk head (select Hd) |> walk tail (select Tl)
    | Match_construct (name, inner) ->
        (match of_name known name with
           Constructor label -> ask (Made_by (path, label)) |> arguments label inner
         | Constant _ -> refuse place (Arity (name.base, 0))
         | Variable -> refuse name.name_at (Unbound_constructor (name.base, spellings known)))
    | Match_tuple parts ->
        need known Tuples place;
        fields (Product (list_length parts)) parts (tests, variables)
    | Match_or (left, right) ->
        let first = alternative known left path in
        ask (Either (first, alternative known right path))
    | Match_alias (inner, name) -> walk inner path (tests, (name, path) :: variables)
    | Match_constraint (inner, _) -> walk inner path (tests, variables)
    | Match_range _ -> refuse place (Unsupported "characters")
    | Match_record _ | Match_row _ -> refuse place (Unsupported "records") in
  let (tests, variables) = walk pattern path ([], []) in
  (rev tests, rev variables)

and alternative known pattern path =
  match analyse known pattern path with
    (tests, []) -> tests
  | (_, (name, _) :: _) -> refuse name.name_at (Bound_in_alternative name.base);;

let same p q = p.level = q.level && map fst p.selections = map fst q.selections;;

let without_known failed tests =
  let is_open test =
    match (failed, test.question) with
      ([{question = Is_nil p}], Is_cell q) -> not (same p q)
    | ([{question = Is_cell p}], Is_nil q) -> not (same p q)
    | _ -> true in
  find_all is_open tests;;

let follow depth path =
  let select (part, place) whole = Unary (part, whole, place) in
  list_it select path.selections (Var (depth - 1 - path.level));;

let rec same_place a b =
  match (a, b) with
    (Var m, Var n) -> m = n
  | (Unary (p, m, _), Unary (q, n, _)) -> p = q && same_place m n
  | _ -> false;;

(* Tests of one value's constructor that follow one another make a single [Select]. *)
let branch (condition, place) yes no =
  match condition with
    Select (subject, [(label, Const (Boolean true))], Const (Boolean false), at) ->
      (match no with
         Select (other, cases, default, _) when same_place subject other ->
           Select (subject, (label, yes) :: cases, default, at)
       | _ -> Select (subject, [(label, yes)], no, at))
  | _ -> Cond (condition, yes, no, place);;

let rec conjunction = function
    [] -> Const (Boolean true)
  | [(only, _)] -> only
  | first :: rest -> branch first (conjunction rest) (Const (Boolean false));;

let rec conditions depth tests =
  let all tests = conjunction (conditions depth tests) in
  let condition place = function
      Is_nil path -> Unary (Null, follow depth path, place)
    | Is_cell path -> Unary (Nonnull, follow depth path, place)
    | Equals (path, constant) -> Binary (Eq, follow depth path, Const constant, place)
    | Made_by (path, label) ->
        Select (follow depth path, [(label, Const (Boolean true))], Const (Boolean false), place)
    | Either (left, right) -> branch (all left, place) (Const (Boolean true)) (all right) in
  map (fun test -> (condition test.asked_at test.question, test.asked_at)) tests;;

let provided all yes no =
  match all with [] -> yes | _ -> branch (conjunction all, snd (lists.last all)) yes no;;

let caught known cases =
  let is_failure name =
    match of_name known name with Constructor label -> label == term_labels.failure | _ -> false in
  let rec gather texts = function
      [] -> Failures (rev texts)
    | {pattern_form = Match_or (left, right)} :: later -> gather texts (left :: right :: later)
    | {pattern_form = Match_construct (name, {pattern_form = Match_literal (String s)})} :: later
      when is_failure name -> gather (s :: texts) later
    | _ -> Anything in
  gather [] (flat_map (fun case -> case.patterns) cases);;
