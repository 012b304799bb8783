(* Beta reduction binds the parameters with [Let]s, in the order that the call would have evaluated
   the arguments. So each is still evaluated once, and [simplify] removes the [Let]s that it can. *)

#open "lambda";;
#open "summary";;

let exposed s term =
  match term with
    Var x -> (match known.recall s x with Postponed f -> Function f | _ -> term)
  | Prim (Field (i, Immutable), [whole]) ->
      (match known.field s i whole with Some atom -> atom | None -> term)
  | _ -> term;;

let variables = map (fun x -> Var x);;

(* Partial applications *)

let most_missing = 16;;

let split_function s f arguments =
  let given = lists.take (list_length arguments) f.parameters in
  let now_captured x = (census.usage s.known.counts x).census.repeated <- true in
  do_list now_captured given;
  (given, arguments,
   {function_name = f.function_name; parameters = lists.drop (list_length arguments) f.parameters;
    body = f.body});;

(* [f a] becomes [let x = a in fun y -> f x y]. A function that [f] only calls stays in the call,
   where it may be inlined: nobody can tell that it is built each time. *)
let eta_expand s callee c arguments =
  let wishes = match c.template with Some t -> t.wishes | None -> [] in
  let named = ref [] in
  let pass i argument =
    match exposed s argument with
      Function _ as literal when mem (i, Called) wishes -> literal
    | _ -> let x = known.fresh s "given" in named := (x, argument) :: !named; Var x in
  let passed = lists.map_indexed pass arguments in
  let missing = c.arity - list_length arguments in
  let parameters = lists.init missing (fun _ -> known.fresh s "missing") in
  let (names, definitions) = split (rev !named) in
  summary.rely_on s.known.globals c.home;
  (names, definitions,
   {function_name = c.callee_name; parameters = parameters;
    body = Apply (callee, passed @ variables parameters, [])});;

let as_partial s callee arguments =
  let given = list_length arguments in
  match exposed s callee with
    Function f when given < list_length f.parameters ->
      let is_assigned x = (census.usage s.known.counts x).census.assigned in
      if exists is_assigned f.parameters then None else Some (split_function s f arguments)
  | callee ->
      match known.about s callee with
        Code c when given < c.arity && c.arity - given <= most_missing ->
          Some (eta_expand s callee c arguments)
      | _ -> None;;

let as_closure s term =
  match exposed s term with
    Function f -> Some ([], [], f)
  | Apply (callee, arguments, _) -> as_partial s callee arguments
  | _ -> None;;

(* Full applications *)

let naming s arguments use =
  let name _ = let x = known.fresh s "argument" in census.used_once s.known.counts x; x in
  let names = map name arguments in
  term_ends.bind names arguments (use (variables names));;

let beta s f arguments at =
  let arity = list_length f.parameters and body = places.inlined at f.body in
  match lists.drop arity arguments with
    [] -> term_ends.bind f.parameters arguments body
  | extra ->
      naming s extra (fun named ->
        term_ends.bind f.parameters (lists.take arity arguments) (Apply (body, named, at)));;

let rec apply_inside callee arguments at =
  match callee with
    Let (x, definition, body) -> Let (x, definition, apply_inside body arguments at)
  | Let_rec (members, body) -> Let_rec (members, apply_inside body arguments at)
  | Sequence (first, second) -> Sequence (first, apply_inside second arguments at)
  | _ -> Apply (callee, arguments, at);;

let reduce_full s callee arguments at =
  let given = list_length arguments in
  match exposed s callee with
    Function f when given >= list_length f.parameters -> Some (beta s f arguments at)
  | Apply _ -> Some (lambda_tools.apply callee arguments at)
  | Let _ | Let_rec _ | Sequence _ ->
      Some (naming s arguments (fun named -> apply_inside callee named at))
  | callee ->
      match known.about s callee with
        Code c when given >= c.arity ->
          (match inlining.copy_for s c arguments with
             Some f -> Some (beta s f arguments at)
           | None -> None)
      | _ -> None;;

let reduce s callee arguments at =
  match as_partial s callee arguments with
    Some (names, definitions, f) -> Some (term_ends.bind names definitions (Function f))
  | None -> reduce_full s callee arguments at;;

(* The linker makes a direct call of another module's function when it has exactly its arguments.
   Splitting an application is right whatever the arity, so this relies on nothing. *)
let call s callee arguments at =
  match known.about s callee with
    Code c when c.arity < list_length arguments && c.home <> s.known.unit_name ->
      Apply (Apply (callee, lists.take c.arity arguments, at), lists.drop c.arity arguments, at)
  | _ -> Apply (callee, arguments, at);;
