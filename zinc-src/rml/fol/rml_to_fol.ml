(* Variables give way to the data that they stand for, and patterns become tests. A call is an
   operation, followed by a match on what it returned. *)

#open "rml_typed";;
#open "rml_fol";;

type translator =
  {language : rml_ast.dialect;
   conducts : rml_conduct.t;
   names : rml_naming.t;
   meanings : (int, datum) table.t};;   (* of variables *)

(* How far a conjunction has come. *)
type progress =
  {state : int;
   latest : (int, int) map.t;           (* from the first number of an operation to its last *)
   so_far : conduct;
   taken : step list};;                 (* last first *)

let rec expression t = function
    Local x -> table.find t.meanings x.id
  | rml_typed.Global path -> rml_naming.global t.names path
  | Literal literal -> rml_naming.built t.names (Constant literal) []
  | rml_typed.Tuple items -> compound t (Tuple (list_length items)) items
  | Construct (c, fields) -> compound t (Constructor c) fields

and compound t shape fields =
  rml_naming.built t.names shape (lists.map_in_order (expression t) fields);;

let rec pattern t state subject p =
  let test shape fields =
    let within = parts t state (rml_naming.part t.names subject shape) fields in
    match rml_naming.test t.names state subject shape within with
      {answers = 1; within = []} -> []
    | test -> [test] in
  match p.pattern_form with
    Any -> []
  | rml_typed.Bind (inner, x) -> table.set t.meanings x.id subject; pattern t state subject inner
  | Equal_to literal -> test (Constant literal) []
  | Components items -> test (Tuple (list_length items)) items
  | Constructed (c, fields) -> test (Constructor c) fields

and parts t state subject_at patterns =
  lists.flatten (lists.map_indexed (fun i p -> pattern t state (subject_at i) p) patterns);;

(* Steps *)

let extended p step conduct =
  {state = p.state; latest = p.latest; so_far = rml_conduct.either p.so_far conduct;
   taken = step :: p.taken};;

let matched p = function [] -> p | tests -> extended p (Match tests) rml_conduct.harmless;;

let can_fail t operator operands =
  match operator, operands with
    Standard ("int_div" | "int_mod"), [_; {origin = Built (Constant (rml_ast.Int n), _)}]
    when n > 0 && t.language == rml_ast.Rml2 -> false
  | Standard name, _ -> (rml_primitives.facts t.language name).rml_primitives.can_fail
  | (Call _ | Equal _), _ -> true
  | (Bind | Exists | Probe _), _ -> false;;

(* Adds an operation, and gives its result. A standard relation that may act always does. *)
let perform t p at operator operands result_count conduct =
  let first =
    match operator with
      Standard _ when conduct.acts -> rml_naming.unique t.names
    | _ -> rml_naming.operation t.names p.state operator operands in
  let number = try rml_naming.again t.names (map.find first p.latest) with Not_found -> first in
  let operation =
    {number = number; operator = operator; operands = operands; result_count = result_count;
     can_fail = can_fail t operator operands; conduct = conduct; at = at} in
  ({state = (if conduct.sets then number else p.state); latest = map.add first number p.latest;
    so_far = rml_conduct.either p.so_far conduct; taken = Do operation :: p.taken},
   rml_naming.result t.names number);;

let call t p at c =
  let callee = expression t c.callee in
  let operator =
    match callee.origin with
      Global path when path.rml_types.owner = rml_standard.owner -> Standard path.rml_types.base
    | _ -> Call callee in
  let named = match callee.origin with Global path -> rml_typed.Global path | _ -> c.callee in
  let count = list_length c.results in
  let (p, result) =
    perform t p at operator (lists.map_in_order (expression t) c.arguments) count
      (rml_conduct.of_callee t.conducts named) in
  let result_at i = if count == 1 then result else rml_naming.part t.names result (Tuple count) i in
  matched p (parts t p.state result_at c.results);;

(* In RML 2, to compare with a constant is to match it. *)
let equation t p at left right ty =
  match right.origin with
    Built (shape, []) when t.language == rml_ast.Rml2 ->
      matched p [rml_naming.test t.names p.state left shape []]
  | _ -> fst (perform t p at (Equal ty) [left; right] 0 (rml_conduct.of_equation t.conducts));;

let rec goal t p g =
  let at = g.goal_at in
  match g.goal_form with
    rml_typed.Call c -> call t p at c
  | rml_typed.Equal (left, right, ty) -> equation t p at (expression t left) (expression t right) ty
  | Let (bound, e) ->
      let (p, subject) =
        match expression t e with
          {origin = Built (_, _ :: _)} as d -> perform t p at Bind [d] 1 rml_conduct.harmless
        | d -> (p, d) in
      matched p (pattern t p.state subject bound)
  | rml_typed.Exists x ->
      let (p, unknown) = perform t p at Exists [] 1 rml_conduct.harmless in
      table.set t.meanings x.id unknown;
      p
  | rml_typed.Probe (path, operands) ->
      let data = lists.map_in_order (expression t) operands in
      fst (perform t p at (Probe path) data 0 rml_conduct.harmless)
  | rml_typed.Not goals ->
      let inner = conjunction t p.state p.latest goals in
      let steps = rev inner.taken in
      let number = rml_naming.negation t.names steps in
      extended p (Not {negation_number = number; negated = steps; inner_conduct = inner.so_far})
        inner.so_far

and conjunction t state latest goals =
  let start = {state = state; latest = latest; so_far = rml_conduct.harmless; taken = []} in
  it_list (goal t) start goals;;

let clause t c =
  let head = parts t 0 (rml_naming.argument t.names) c.inputs in
  let steps = rev (conjunction t 0 (map.empty compare) c.premises).taken in
  let conclusion =
    match c.outputs with
      None -> None
    | Some [only] -> Some (expression t only)
    | Some several -> Some (expression t (rml_typed.Tuple several)) in
  {head = head; steps = steps; conclusion = conclusion};;

let translate checked =
  let dialect = checked.rml_typed.dialect and conducts = rml_conduct.analyse checked in
  let translator () =
    {language = dialect; conducts = conducts; names = rml_naming.new dialect;
     meanings = table.new 8} in
  let relation r =
    let clauses = lists.map_in_order (clause (translator ())) r.rml_typed.clauses in
    (r.relation_path.rml_types.base,
     Relation {arity = list_length r.input_types; clauses = clauses}) in
  let definition = function
      rml_typed.Val (g, e) ->
        [(g.rml_types.global_path.rml_types.base, Val (expression (translator ()) e))]
    | Relations group -> map relation group in
  {unit_name = checked.exported.rml_types.unit_name; dialect = dialect;
   definitions = flat_map definition checked.rml_typed.definitions};;
