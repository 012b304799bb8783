(* Resolves names, expands matching, and refuses whatever the machines lack. Subterms are
   translated from left to right, so that the first error in the text is the one reported. *)

#open "location";;
#open "ast";;
#open "term";;
#open "term_constants";;
#open "term_patterns";;
#open "term_library";;
#open "machine_error";;

(* What holds for the whole program. With exceptions, the order of evaluation can be seen, so
   [exact] asks for ZINC's where the plain translation has another. *)
type style = {known : term_constants.t; passing : passing; exact : bool};;

type scope = {bound_names : (string, path) map.t; depth : int; style : style};;

(* A case, whose body is translated once its variables are in scope. *)
type row = {columns : pattern list; condition : expr option; outcome : scope -> term.t};;

exception Free_map;;

(* Scopes. *)

let lookup name scope =
  if name.qualifier <> None then None
  else try Some (map.find name.base scope.bound_names) with Not_found -> None;;

let deeper n scope =
  {bound_names = scope.bound_names; depth = scope.depth + n; style = scope.style};;

(* The binding that comes [i] after those of the scope. *)
let fresh scope i = {level = scope.depth + i; selections = []};;

let fresh_for items scope = lists.map_indexed (fun i _ -> fresh scope i) items;;

let bind variables scope =
  let seen = table.new 8 in
  let add names (name, path) =
    if table.mem seen name.base then refuse name.name_at (Bound_twice name.base);
    table.set seen name.base ();
    map.add name.base path names in
  {bound_names = it_list add scope.bound_names variables; depth = scope.depth;
   style = scope.style};;

let predefined scope name place =
  match term_library.find scope.style.known name.base place with
    Some meaning -> meaning
  | None when name.base = "map" -> raise Free_map
  | None ->
      let candidates = ref (term_library.names @ spellings scope.style.known) in
      map.iter (fun bound _ -> candidates := bound :: !candidates) scope.bound_names;
      refuse name.name_at (Unbound (name.base, !candidates));;

(* Expressions. *)

let rec unconstrained e = match e.form with Constraint (inner, _) -> unconstrained inner | _ -> e;;

let rec term scope e =
  let unsupported what = refuse e.at (Unsupported what) and known = scope.style.known in
  match e.form with
    Literal literal -> Const (of_literal known e.at literal)
  | Name _ | Apply _ -> application scope e [] e.at
  | Function cases -> Lambda (function_body scope cases e.at)
  | Let (bindings, body) when scope.style.exact ->
      define scope (map (fun b -> b.definition) bindings) (one_by_one bindings body)
  | Let (bindings, body) ->
      let case = {patterns = map (fun b -> b.bound) bindings; guard = None; body = body} in
      define_then_match scope (map (fun b -> b.definition) bindings) [case] e.at
  | Let_rec (bindings, body) ->
      let names = lists.map_in_order (fun b -> recursive_name known b.bound) bindings in
      let functions = combine (names, rev (fresh_for bindings scope)) in
      let inner = deeper (list_length bindings) (bind functions scope) in
      let bodies = lists.map_in_order (recursive_body inner) bindings in
      Rec_in (bodies, term inner body)
  | Match (subject, cases) ->
      (match (match subject.form with Name name -> lookup name scope | _ -> None) with
         Some path -> matching scope [path] (rows cases) (No_match e.at)
       | None -> define_then_match scope [subject] cases e.at)
  | Try (body, cases) ->
      need known Exception_handling e.at;
      let attempt = term scope body in
      let handler = matching (deeper 1 scope) [fresh scope 0] (rows cases) (Throw (Var 0, None)) in
      Handle (attempt, caught known cases, handler)
  | Tuple components ->
      need known Tuples e.at;
      Make (Product (list_length components), lists.map_in_order (term scope) components, e.at)
  | If (condition, yes, Some no) ->
      let test = term scope condition in
      let first = term scope yes in
      Cond (test, first, term scope no, condition.at)
  | Constraint (inner, _) -> term scope inner
  | If (_, _, None) -> unsupported "`if` without `else`"
  | Vector _ -> unsupported "vectors"
  | Record _ | Set_field _ | Row_record _ | Row_field _ -> unsupported "records"
  | Dot _ -> unsupported "records or modules"
  | Set_variable _ -> unsupported "assignments"
  | Sequence _ -> unsupported "sequences"
  | While _ | For _ -> unsupported "loops"
  | Stream _ | Parser _ -> unsupported "streams"

(* [(f a) b] is [f a b]: the ZAM gains by seeing all the arguments at once. *)
and application scope head arguments place =
  let operands () = lists.map_in_order (term scope) arguments in
  let call f = apply f (operands ()) place in
  match head.form with
    Apply ({form = Name name}, [{form = Tuple [first; rest]}]) when is_cons name ->
      let element = term scope first in
      call (Binary (Cons, element, term scope rest, head.at))
  | Apply ({form = Function cases; at = at}, given)
    when scope.style.exact && list_length given = list_length (hd cases).patterns ->
      call (define_then_match scope given cases at)
  | Apply (f, earlier) -> application scope f (earlier @ arguments) place
  | Name name ->
      let operate_by meaning = operate meaning (operands ()) place in
      (match (of_name scope.style.known name, lookup name scope) with
         (Constant (Atom _), _) when arguments <> [] -> refuse place (Arity (name.base, 0))
       | (Constant constant, _) -> call (Const constant)
       | (Constructor label, _) -> operate_by (constructor label place)
       | (Variable, Some path) -> call (follow scope.depth path)
       (* Expanded in place, [a |> f] would compute its left operand first. *)
       | (Variable, None) when scope.style.exact && name.base = "|>" ->
           call (operate (predefined scope name place) [] place)
       | (Variable, None) -> operate_by (predefined scope name place))
  | _ -> call (term scope head)

(* Binds the values from left to right; [use] is given the scope and the paths to them. *)
and define scope definitions use =
  let values = lists.map_indexed (fun i -> term (deeper i scope)) definitions in
  use (deeper (list_length values) scope) (fresh_for values scope)
  |> list_it (fun v rest -> Let_in (May_wait, v, rest)) values

and define_then_match scope definitions cases place =
  define scope definitions (fun inner paths -> matching inner paths (rows cases) (No_match place))

(* [Match_failure] has the place of the pattern that fails, so each is matched on its own. *)
and one_by_one bindings body scope paths =
  match bindings with
    [] -> term scope body
  | {bound = pattern} :: later ->
      let go_on inner = one_by_one later body inner (tl paths) in
      matching scope [hd paths] [{columns = [pattern]; condition = None; outcome = go_on}]
        (No_match pattern.pattern_at)

and recursive_name known pattern =
  match pattern.pattern_form with
    Match_name name when of_name known name = Variable -> name
  | Match_constraint (inner, _) -> recursive_name known inner
  | _ -> refuse pattern.pattern_at Recursive_data

and recursive_body scope binding =
  match unconstrained binding.definition with
    {form = Function cases; at = place} -> function_body scope cases place
  | other -> refuse other.at Recursive_data

(* What lies under a function's first [Lambda]. Nothing is matched before the last argument. *)
and function_body scope cases place =
  let parameters = (hd cases).patterns in
  let inner = deeper (list_length parameters) scope in
  it_list (fun body _ -> Lambda body)
    (matching inner (fresh_for parameters scope) (rows cases) (No_match place)) (tl parameters)

and rows cases =
  let row case =
    {columns = case.patterns; condition = case.guard; outcome = fun s -> term s case.body} in
  map row cases

(* [unmatched] is what remains to do if no row matches. *)
and matching scope subjects rows unmatched =
  let tested i path =
    exists (fun row -> fst (analyse scope.style.known (lists.nth row.columns i) path) <> []) rows in
  let rec force scope i ready = function
      [] -> first_match scope (rev ready) [] rows unmatched
    | path :: rest when scope.style.passing = By_name && tested i path ->
        Let_in (At_once, follow scope.depth path,
                force (deeper 1 scope) (i + 1) (fresh scope 0 :: ready) rest)
    | path :: rest -> force scope (i + 1) (path :: ready) rest in
  force scope 0 [] subjects

(* [failed] holds the tests of the row before, if they alone can have made it fail. *)
and first_match scope subjects failed rows unmatched =
  match rows with
    [] -> unmatched
  | row :: later ->
      let found = lists.map_in_order (fun (p, path) -> analyse scope.style.known p path)
                    (combine (row.columns, subjects)) in
      let tests = without_known failed (flat_map fst found) in
      let inner = bind (flat_map snd found) scope in
      let guard = match row.condition with Some g -> [(term inner g, g.at)] | None -> [] in
      let body = row.outcome inner in
      first_match scope subjects (match guard with [] -> tests | _ -> []) later unmatched
      |> provided (conditions scope.depth tests @ guard) body;;

(* Only a translation finds out whether a program uses [map] or exceptions; then it starts again. *)
let translate passing file =
  let known = declared_by file.term_phrases.declarations in
  let rec attempt exact e =
    let style = {known = known; passing = passing; exact = exact} in
    let scope = {bound_names = map.empty compare; depth = 0; style = style} in
    match (try Some (term scope e) with Free_map -> None) with
      None -> attempt exact (with_map e)
    | Some _ when not exact && mem_assoc Exception_handling (needs known) -> attempt true e
    | Some main -> {main = main; needs = needs known} in
  attempt false file.term_phrases.e;;
