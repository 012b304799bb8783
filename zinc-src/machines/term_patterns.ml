(* Cases are tried one after another, with no decision tree: the machines are the subject here. *)

#open "ast";;
#open "term";;
#open "machine_error";;

type test = {question : question; asked_at : location.t}
and question =
    Is_nil of path
  | Is_cell of path
  | Equals of path * constant
  | Either of test list * test list;;

(* With no types to consult, the library's constructors would pass for variables. *)
let library_constructors =
  ["None"; "Some"; "Exit"; "Not_found"; "Failure"; "Invalid_argument"; "Division_by_zero";
   "Match_failure"; "Out_of_memory"; "End_of_file"];;

let other_constructors = Unsupported "constructors but those of lists and booleans";;

let named_constant name =
  match name.base with
    "[]" -> Some Empty_list
  | "true" -> Some (Boolean true)
  | "false" -> Some (Boolean false)
  | "()" -> refuse name.name_at (Unsupported "unit value")
  | "ref" -> refuse name.name_at (Unsupported "references")
  | base when mem base library_constructors -> refuse name.name_at other_constructors
  | _ when name.qualifier <> None -> refuse name.name_at (Unsupported "modules")
  | _ -> None;;

let literal_constant place = function
    Int n -> Integer n
  | Float _ -> refuse place (Unsupported "floats")
  | Char _ -> refuse place (Unsupported "characters")
  | String _ -> refuse place (Unsupported "strings");;

let is_cons name = name.base = "::";;

let rec analyse pattern path =
  let rec walk pattern path (tests, variables) =
    let place = pattern.pattern_at in
    let ask question = ({question = question; asked_at = place} :: tests, variables) in
    let select part = {level = path.level; selections = (part, place) :: path.selections} in
    match pattern.pattern_form with
      Match_any -> (tests, variables)
    | Match_name name ->
        (match named_constant name with
           Some Empty_list -> ask (Is_nil path)
         | Some constant -> ask (Equals (path, constant))
         | None -> (tests, (name, path) :: variables))
    | Match_literal literal -> ask (Equals (path, literal_constant place literal))
    | Match_construct (name, {pattern_form = Match_tuple [head; tail]}) when is_cons name ->
        ask (Is_cell path) |> walk head (select Hd) |> walk tail (select Tl)
    | Match_or (left, right) ->
        let first = alternative left path in
        ask (Either (first, alternative right path))
    | Match_alias (inner, name) -> walk inner path (tests, (name, path) :: variables)
    | Match_constraint (inner, _) -> walk inner path (tests, variables)
    | Match_construct _ -> refuse place other_constructors
    | Match_range _ -> refuse place (Unsupported "characters")
    | Match_tuple _ -> refuse place (Unsupported "tuples")
    | Match_record _ -> refuse place (Unsupported "records") in
  let (tests, variables) = walk pattern path ([], []) in
  (rev tests, rev variables)

and alternative pattern path =
  match analyse pattern path with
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

let rec conjunction = function
    [] -> Const (Boolean true)
  | [(only, _)] -> only
  | (first, place) :: rest -> Cond (first, conjunction rest, Const (Boolean false), place);;

let rec conditions depth tests =
  let all tests = conjunction (conditions depth tests) in
  let condition place = function
      Is_nil path -> Unary (Null, follow depth path, place)
    | Is_cell path -> Unary (Nonnull, follow depth path, place)
    | Equals (path, constant) -> Binary (Eq, follow depth path, Const constant, place)
    | Either (left, right) -> Cond (all left, Const (Boolean true), all right, place) in
  map (fun test -> (condition test.asked_at test.question, test.asked_at)) tests;;
