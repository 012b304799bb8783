(* Expands primitives, choosing cheaper instructions where the types allow. *)

#open "lambda";;
#open "lambda_tools";;

let is_immediate kind term =
  match kind, term with typed.Immediate, _ | _, Const (Int _) -> true | _ -> false;;

let store kind target index contents =
  Prim (Set_field (index, (if is_immediate kind contents then Immediate else Pointer)),
        [target; contents]);;

let place context use =
  match use.used_at with Some at -> lower_context.place context at | None -> [];;

let unbox = function
    Prim (Instruction (opcode.Box, _), [raw]) -> raw
  | term -> instruction opcode.Unbox [term];;

(* An instruction on values, whether it works on raw floats or not. *)
let on_values operation operands =
  let about = opcode.info operation in
  let raw =
    instruction operation
      (if about.opcode.reads = opcode.Float then map unbox operands else operands) in
  if about.opcode.leaves = opcode.Float then instruction opcode.Box [raw] else raw;;

(* The instructions that a primitive may name, each with its number of arguments. *)
let named_instructions =
  let table = hashtbl.new 101 in
  let add about =
    match about.opcode.opcode, about.opcode.operands, about.opcode.reads with
      (opcode.Return | opcode.Box | opcode.Unbox), _, _ -> ()
    | operation, [], (opcode.Value | opcode.Float) ->
        hashtbl.add table ("%" ^ about.opcode.name, about.opcode.pops + 1) operation
    | _ -> () in
  do_vect add opcode.table;
  table;;

(* A value equals an immediate only by being it, whatever their type. *)
let equality kind on_integers on_floats in_general a b =
  if is_immediate kind a || is_immediate kind b then instruction on_integers [a; b]
  else if kind = typed.Floating then on_values on_floats [a; b]
  else in_general [a; b];;

let ordering kind on_integers on_floats in_general a b =
  match kind with
    typed.Immediate -> instruction on_integers [a; b]
  | typed.Floating -> on_values on_floats [a; b]
  | typed.Text | typed.Unknown ->
      instruction on_integers [in_general [a; b]; integer 0];;

(* [min] and [max], which keep their first argument on a tie. *)
let extreme context in_order a b =
  let x = lower_context.fresh context "first" in
  let y = lower_context.fresh context "second" in
  Let (y, b, Let (x, a, If (in_order (Var x) (Var y), Var x, Var y)));;

let step_cell context operation cell =
  let x = lower_context.fresh context "cell" in
  let stepped = instruction operation [field 0 Mutable (Var x); integer 1] in
  Let (x, cell, store typed.Immediate (Var x) 0 stepped);;

(* As the right operand, the function is evaluated first. *)
let pipe context argument callee at =
  match argument with
    Var _ | Global _ | Const _ -> apply callee [argument] at
  | _ ->
      let f = lower_context.fresh context "stage" in
      Let (f, callee, apply (Var f) [argument] at);;

let expand context use arguments =
  let kind n = lower_context.parameter_kind context use.instance n in
  let checked operation operands = instruction_at (place context use) operation operands in
  let order on_integers on_floats a b =
    ordering (kind 0) on_integers on_floats (checked opcode.Compare) a b in
  match use.primitive, arguments with
    "%identity", [a] -> a
  | "%and", [a; b] -> If (a, b, integer 0)
  | "%or", [a; b] -> If (a, integer 1, b)
  | "%pipe", [a; f] -> pipe context a f (place context use)
  | "%field0", [a] -> field 0 Immutable a
  | "%field1", [a] -> field 1 Immutable a
  | "%deref", [a] -> field 0 Mutable a
  | "%assign", [a; b] -> store (kind 1) a 0 b
  | "%incr", [a] -> step_cell context opcode.Add a
  | "%decr", [a] -> step_cell context opcode.Sub a
  | "%succ", [a] -> instruction opcode.Add [a; integer 1]
  | "%pred", [a] -> instruction opcode.Sub [a; integer 1]
  | "%equal", [a; b] -> equality (kind 0) opcode.Eq opcode.FloatEq (checked opcode.Equal) a b
  | "%notequal", [a; b] ->
      let differ operands = instruction opcode.Not [checked opcode.Equal operands] in
      equality (kind 0) opcode.Ne opcode.FloatNe differ a b
  | "%less", [a; b] -> order opcode.Lt opcode.FloatLt a b
  | "%lessequal", [a; b] -> order opcode.Le opcode.FloatLe a b
  | "%greater", [a; b] -> order opcode.Gt opcode.FloatGt a b
  | "%greaterequal", [a; b] -> order opcode.Ge opcode.FloatGe a b
  | "%min", [a; b] -> extreme context (order opcode.Le opcode.FloatLe) a b
  | "%max", [a; b] -> extreme context (order opcode.Ge opcode.FloatGe) a b
  | "%compare", [_; _] -> checked opcode.Compare arguments
  | "%VectSet", [_; _; c] when is_immediate (kind 2) c -> checked opcode.VectSetImmediate arguments
  | name, _ ->
      match hashtbl.find_all named_instructions (name, use.arity) with
        operation :: _ when places.can_raise operation -> checked operation arguments
      | operation :: _ -> on_values operation arguments
      | [] -> diagnostic.fail (lower_messages.unknown_primitive use.used_at name use.arity);;

let rec with_place at = function
    Prim (Instruction ((opcode.Box | opcode.Not) as last, _), [inner]) ->
      instruction last [with_place at inner]
  | Prim (Instruction (operation, []), operands) -> instruction_at at operation operands
  | term -> term;;

let call context use arguments =
  if use.primitive = "" || use.primitive.[0] <> '%' then
    Prim (External (use.primitive, place context use), arguments)
  else if lower_context.is_profiled context then
    with_place (place context use) (expand context use arguments)
  else expand context use arguments;;

let as_function context use =
  let parameters = lists.init use.arity (fun _ -> lower_context.fresh context "x") in
  {function_name = use.primitive; parameters = parameters;
   body = call context use (map (fun x -> Var x) parameters)};;
