(* Resolves names, expands matching, and refuses whatever the machines lack. Subterms are
   translated from left to right, so that the first error in the text is the one reported. *)

#open "location";;
#open "ast";;
#open "term";;
#open "term_patterns";;
#open "machine_error";;

type scope = {names : (string, path) map.t; depth : int; passing : passing};;

let expression source =
  let reader = parser.of_implementation diagnostic.report source in
  match parser.next_phrase reader with
    None -> refuse {source = source; start = 0; stop = 0} No_expression
  | Some {phrase_form = Evaluate e} ->
      (match parser.next_phrase reader with
         None -> e
       | Some next -> refuse next.phrase_at Second_phrase)
  | Some other -> refuse other.phrase_at Not_an_expression;;

(* Scopes. *)

let find name scope =
  if name.qualifier <> None then None
  else try Some (map.find name.base scope.names) with Not_found -> None;;

let deeper n scope = {names = scope.names; depth = scope.depth + n; passing = scope.passing};;

(* The binding that comes [i] after those of the scope. *)
let fresh scope i = {level = scope.depth + i; selections = []};;

let fresh_for items scope = lists.map_indexed (fun i _ -> fresh scope i) items;;

let bind variables scope =
  let seen = table.new 8 in
  let add names (name, path) =
    if table.mem seen name.base then refuse name.name_at (Bound_twice name.base);
    table.set seen name.base ();
    map.add name.base path names in
  {names = it_list add scope.names variables; depth = scope.depth; passing = scope.passing};;

(* The predefined names. *)

type operator = One of (t -> t) | Two of (t -> t -> t);;

let operators =
  let unary (name, op) = (name, fun place -> One (fun a -> Unary (op, a, place)))
  and binary (name, op) = (name, fun place -> Two (fun a b -> Binary (op, a, b, place)))
  and both place = Two (fun a b -> Cond (a, b, Const (Boolean false), place))
  and either place = Two (fun a b -> Cond (a, Const (Boolean true), b, place)) in
  map unary
    ["minus", Neg; "succ", Succ; "pred", Pred; "abs", Abs; "not", Not; "hd", Hd; "tl", Tl]
  @ map binary
      ["+", Add; "-", Sub; "*", Mul; "/", Div; "quo", Div; "mod", Mod; "land", Land; "lor", Lor;
       "lxor", Lxor; "lsl", Lsl; "lsr", Lsr; "asr", Asr; "=", Eq; "<>", Ne; "<", Lt; "<=", Le;
       ">", Gt; ">=", Ge; "==", Same; "!=", Distinct; "min", Min; "max", Max]
  @ ["&&", both; "&", both; "||", either; "or", either;
     "|>", (fun place -> Two (fun a f -> App (f, [a], place)))];;

let operator scope name place =
  match lists.assoc_opt name.base operators with
    Some meaning -> meaning place
  | None ->
      let known = ref (map fst operators) in
      map.iter (fun bound _ -> known := bound :: !known) scope.names;
      refuse name.name_at (Unbound (name.base, !known));;

let apply f arguments place = match arguments with [] -> f | _ -> App (f, arguments, place);;

(* An operator that lacks an operand becomes a function. *)
let operate meaning arguments place =
  match (meaning, arguments) with
    (One make, a :: rest) -> apply (make a) rest place
  | (Two make, a :: b :: rest) -> apply (make a b) rest place
  | (One make, _) -> Lambda (make (Var 0))
  | (Two make, _) -> apply (Lambda (Lambda (make (Var 1) (Var 0)))) arguments place;;

let rec unconstrained e = match e.form with Constraint (inner, _) -> unconstrained inner | _ -> e;;

let rec term scope e =
  let unsupported what = refuse e.at (Unsupported what) in
  match e.form with
    Literal literal -> Const (literal_constant e.at literal)
  | Name _ | Apply _ -> application scope e [] e.at
  | Function cases -> Lambda (function_body scope cases e.at)
  | Let (bindings, body) ->
      let define i binding = term (deeper i scope) binding.definition in
      let definitions = lists.map_indexed define bindings in
      let case = {patterns = map (fun b -> b.bound) bindings; guard = None; body = body} in
      matching (deeper (list_length bindings) scope) (fresh_for bindings scope) [case] e.at
      |> list_it (fun definition rest -> Let_in (May_wait, definition, rest)) definitions
  | Let_rec (bindings, body) ->
      let names = lists.map_in_order (fun b -> recursive_name b.bound) bindings in
      let functions = combine (names, rev (fresh_for bindings scope)) in
      let inner = deeper (list_length bindings) (bind functions scope) in
      let bodies = lists.map_in_order (recursive_body inner) bindings in
      Rec_in (bodies, term inner body)
  | Match (subject, cases) ->
      (match (match subject.form with Name name -> find name scope | _ -> None) with
         Some path -> matching scope [path] cases e.at
       | None ->
           let definition = term scope subject in
           Let_in (May_wait, definition, matching (deeper 1 scope) [fresh scope 0] cases e.at))
  | If (condition, yes, Some no) ->
      let test = term scope condition in
      let first = term scope yes in
      Cond (test, first, term scope no, condition.at)
  | Constraint (inner, _) -> term scope inner
  | If (_, _, None) -> unsupported "`if` without `else`"
  | Tuple _ -> unsupported "tuples"
  | Vector _ -> unsupported "vectors"
  | Record _ | Set_field _ -> unsupported "records"
  | Dot _ -> unsupported "records or modules"
  | Set_variable _ -> unsupported "assignments"
  | Try _ -> unsupported "exceptions"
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
  | Apply (f, earlier) -> application scope f (earlier @ arguments) place
  | Name name ->
      (match (named_constant name, find name scope) with
         (Some constant, _) -> call (Const constant)
       | (None, Some path) -> call (follow scope.depth path)
       | (None, None) ->
           let meaning = operator scope name place in
           operate meaning (operands ()) place)
  | _ -> call (term scope head)

and recursive_name pattern =
  match pattern.pattern_form with
    Match_name name when named_constant name = None -> name
  | Match_constraint (inner, _) -> recursive_name inner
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
    (matching inner (fresh_for parameters scope) cases place) (tl parameters)

and matching scope subjects cases place =
  let tested i path =
    exists (fun case -> fst (analyse (lists.nth case.patterns i) path) <> []) cases in
  let rec force scope i ready = function
      [] -> first_match scope (rev ready) [] cases place
    | path :: rest when scope.passing = By_name && tested i path ->
        Let_in (At_once, follow scope.depth path,
                force (deeper 1 scope) (i + 1) (fresh scope 0 :: ready) rest)
    | path :: rest -> force scope (i + 1) (path :: ready) rest in
  force scope 0 [] subjects

(* [failed] holds the tests of the case before, if they alone can have made it fail. *)
and first_match scope subjects failed cases place =
  match cases with
    [] -> No_match place
  | case :: later ->
      let columns = lists.map_in_order (fun (p, path) -> analyse p path)
                      (combine (case.patterns, subjects)) in
      let tests = without_known failed (flat_map fst columns) in
      let inner = bind (flat_map snd columns) scope in
      let guard = match case.guard with Some g -> [(term inner g, g.at)] | None -> [] in
      let body = term inner case.body in
      let otherwise =
        first_match scope subjects (match guard with [] -> tests | _ -> []) later place in
      match conditions scope.depth tests @ guard with
        [] -> body
      | all -> Cond (conjunction all, body, otherwise, snd (lists.last all));;

let translate passing e = term {names = map.empty compare; depth = 0; passing = passing} e;;
