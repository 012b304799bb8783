(* Blocks become the handlers of one [Catch] around the relation, and what they need is passed to
   them. Every call that ends a relation is a tail call already, without the optimiser. *)

#open "lambda";;
#open "rml_fol";;
#open "rml_plan";;

type lowerer =
  {context : lower_context.t;
   primitives : rml_primitives.context;
   matcher : rml_match.t;
   data : rml_data.t;
   targets : (int * name list) vect};;  (* by label: that of its handler, and what it needs *)

let fresh l name = lower_context.fresh l.context name;;

let handler label received action = {lambda.label = label; received = received; action = action};;

let variable_for l = function
    Result_of _ -> fresh l "result"
  | Noted (Mark _) -> fresh l "mark"
  | Noted (Before _ | After _) -> fresh l "effects";;

(* Operations *)

let call l place callee arguments =
  let apply f =
    Apply (f, (if arguments == [] then [lambda_tools.unit_value] else arguments), place) in
  match l.primitives.rml_primitives.dialect, callee with
    rml_ast.Rml2, _ | _, lambda.Global _ -> apply callee
  | rml_ast.Rml1, _ ->
      let f = fresh l "callee" in
      Let (f, rml_primitives.follow callee,
           If (rml_primitives.is_unknown (Var f), rml_primitives.failure, apply (Var f)));;

(* Gives [use] the code of an operation, as a function of what a standard relation does on failing.
   That of an equation is a boolean. *)
let operation l scope o use =
  let place = lower_context.place l.context o.at in
  let data = match o.operator with Call callee -> callee :: o.operands | _ -> o.operands in
  rml_data.read l.data scope data (fun scope terms ->
    use scope (fun failed ->
      match o.operator, terms with
        Call _, callee :: arguments -> call l place callee arguments
      | Standard name, _ ->
          places.inlined place (rml_primitives.call l.primitives name terms failed)
      | Equal ty, [a; b] -> places.inlined place (rml_primitives.equal l.primitives ty a b)
      | Bind, [built] -> built
      | Exists, [] -> rml_primitives.new_unknown
      | Probe path, _ -> Apply (lambda.Global (rml_data.global l.data path), terms, place)
      | _ -> invalid_arg "rml_lower.operation"));;

(* Terms *)

let rec term l scope = function
    Return d -> rml_data.read l.data scope [d] (fun _ terms -> hd terms)
  | Fail -> rml_primitives.failure
  | Last o -> operation l scope o (fun _ code -> code rml_primitives.failure)
  | Run (o, success, failure) -> operation l scope o (run l o success failure)
  | Case (arms, default) ->
      rml_data.hold l.data scope (rml_match.subjects (map fst arms)) (fun scope subjects ->
        let arm (tests, next) =
          {rml_match.tests = tests;
           rml_match.code = (fun parts -> term l (it_list rml_data.holding scope parts) next)} in
        rml_match.compile l.matcher subjects (map arm arms) (branch l scope default))
  | Note (note, next) ->
      let x = variable_for l (Noted note) in
      let reading = match note with Mark _ -> rml_primitives.mark | _ -> rml_primitives.effects in
      Let (x, reading, term l (rml_data.bind scope (Noted note) x) next)
  | Undo (state, next) ->
      Sequence (rml_primitives.undo (rml_data.find scope (Noted (Mark state))),
                term l (rml_data.undone l.data scope) next)
  | Forget (state, next) ->
      let mark = rml_data.variable_of scope (Noted (Mark state)) in
      Sequence (Assign (mark, lambda_tools.unit_value), term l scope next)
  | If_quiet (first, last, quiet, noisy) ->
      let counter note = rml_data.find scope (Noted note) in
      let later = match last with Some note -> counter note | None -> rml_primitives.effects in
      If (lambda_tools.instruction opcode.Eq [counter first; later], term l scope quiet,
          term l scope noisy)
  | Goto label ->
      let (target, needs) = l.targets.(label) in
      Exit (target, map (rml_data.find scope) needs)
  | Where (inside, label, body) ->
      let target = lower_context.fresh_label l.context in
      l.targets.(label) <- (target, []);
      Catch (term l scope inside, [handler target [] (term l scope body)])
  | Skip_to _ -> invalid_arg "rml_lower: a plan that is not tidy"

and branch l scope = function Some next -> term l scope next | None -> rml_primitives.failure

and run l o success failure scope code =
  let result = fresh l "result" in
  let succeeded = term l (rml_data.bind scope (Result_of o.number) result) success in
  let failed = branch l scope failure and outcome () = code rml_primitives.failure in
  match o.operator, failed with
    _ when failure == None -> Let (result, outcome (), succeeded)
  | Equal _, _ -> If (outcome (), succeeded, failed)
  | Standard _, Exit (_, []) -> Let (result, code failed, succeeded)
  | Standard _, _ ->
      let target = lower_context.fresh_label l.context in
      Catch (Let (result, code (Exit (target, [])), succeeded), [handler target [] failed])
  | _ -> Let (result, outcome (), If (rml_primitives.is_failure (Var result), failed, succeeded));;

(* Definitions *)

let relation l name r =
  let parameter i = fresh l ("a" ^ string_of_int (i + 1)) in
  let parameters = lists.init (max 1 r.arity) parameter in
  let scope = rml_data.start parameters in
  r.blocks |> do_list (fun b ->
    l.targets.(b.label) <- (lower_context.fresh_label l.context, b.needs));
  let block b =
    let received = map (variable_for l) b.needs in
    handler (fst l.targets.(b.label)) received
      (term l (it_list2 rml_data.bind scope b.needs received) b.body) in
  let start = term l scope r.start in
  {function_name = name; parameters = parameters;
   lambda.body = (if r.blocks == [] then start else Catch (start, map block r.blocks))};;

(* A [val] that names no global is static data. The linker orders the code of the others. *)
let constant data target d =
  match rml_data.read data (rml_data.start []) [d] (fun _ terms -> hd terms) with
    Const c -> Define_constant (target, c)
  | lambda.Global original when original.owner = target.owner -> Define_alias (target, original)
  | code -> lambda.Run {defines = [target]; pure = true; code = Set_global (target, code)};;

let program p =
  let matcher = rml_match.new p.unit_name p.dialect in
  let context = rml_match.context matcher in
  let data = rml_data.new context p.dialect in
  let primitives =
    {rml_primitives.dialect = p.dialect; rml_primitives.fresh = lower_context.fresh context} in
  let item (name, definition) =
    let target = {owner = p.unit_name; symbol = name} in
    match definition with
      Val d -> constant data target d
    | Relation r ->
        let l =
          {context = context; primitives = primitives; matcher = matcher; data = data;
           targets = make_vect r.label_count (0, [])} in
        Define_function (target, lower_context.within context name (fun () -> relation l name r)) in
  let items = lists.map_in_order item p.definitions in
  lambda_aliases.program
    {lambda.unit_name = p.unit_name; items = items; next_id = lower_context.next_id context};;
