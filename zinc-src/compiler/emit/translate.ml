(* The compilation scheme. [term context frame t next] is code that leaves the value of [t] in the
   accumulator and the stack as it found it, then goes on to [next].

   Having [next] at hand does the work of several schemes in one. If it returns, [t] is in tail
   position; if it is a test, [t] is a condition, and becomes branches; if it ignores the
   accumulator, [t] is a statement. The functions of [flow] see to most of that. *)

#open "bytecode";;
#open "frames";;
#open "flat";;

(* Where a jump with arguments lands: they fill the slots from [base] up, last argument first, and
   the stack is cut back to [inside]. *)
type landing = {base : int; kinds : slot list; mutable inside : frame; start : flow.node};;

(* A slot keeps its kind, so an argument cannot overwrite a mark, say. The function is then
   translated again, with slots reserved for all its handlers. *)
exception No_room;;

type context = {
  tables : pool.t;
  slot_numbers : int vect;              (* by variable *)
  is_caught : bool vect;                (* likewise: whether a [Try] binds it *)
  landings : landing vect;              (* by label *)
  mutable running : int;                (* the function being translated *)
  mutable restart : landing;            (* for its tail calls to itself *)
  mutable reserving : bool
};;

(* Made once: filling a large vector with a young block costs a minor collection. *)
let nowhere = {base = 0; kinds = []; inside = empty; start = flow.make flow.Undefined};;

let context tables program =
  {tables = tables; slot_numbers = make_vect program.next_id (-1);
   is_caught = make_vect program.next_id false; landings = make_vect program.next_id nowhere;
   running = -1; restart = nowhere; reserving = false};;

let slot_of context variable = context.slot_numbers.(variable.lambda.id);;

let bind context frame variable =
  context.slot_numbers.(variable.lambda.id) <- frame.depth;
  grow frame (slot_for variable);;

let bind_arguments context frame variables = it_list (bind context) frame (rev variables);;

let local slot next = flow.load (op1 opcode.Local slot) next;;

let integer n next = flow.load (op1 opcode.Int n) next;;

let constant context literal next =
  match literal with
    lambda.Int n -> integer n next
  | _ -> flow.load (op1 opcode.Const (pool.constant context.tables literal)) next;;

(* Whether a switch may compute this again for each test, at no cost. *)
let is_operand = function
    Local _ | Prim (lambda.Field _, [Local _ | Self]) -> true
  | _ -> false;;

(* Whether the slots that exist can be overwritten with ones of these kinds. *)
let rec can_hold present kinds =
  match present, kinds with
    slot :: present, kind :: kinds -> slot == kind && can_hold present kinds
  | _ -> true;;

let placeholder kind next =
  let pushed = flow.push next in
  integer 0 (if kind == Unboxed then flow.run (op0 opcode.FloatOfInt) pushed else pushed);;

let rec term context frame t next =
  match t with
    Local variable -> local (slot_of context variable) next
  | Self -> local (context.restart.inside.depth - 1) next
  | Global name -> flow.load (op1 opcode.Global (pool.global context.tables name)) next
  | Const literal -> constant context literal next
  | Closure (number, []) -> flow.load (op1 opcode.Const (pool.closure context.tables number)) next
  | Closure (number, fields) ->
      operands context frame Boxed fields (flow.run (op1 opcode.Closure number) next)
  | Prim (operation, arguments) -> primitive context frame operation arguments next
  | Apply (callee, arguments, at) ->
      let op = if flow.is_return next then opcode.TailApply else opcode.Apply in
      call context frame (placed at op (list_length arguments)) (Some callee) arguments next
  | Call (number, (None | Some Self), arguments, _)
    when number == context.running && flow.is_return next ->
      jump context frame context.restart arguments
  | Call (number, closure, arguments, at) ->
      let op = if flow.is_return next then opcode.TailCall else opcode.Call in
      call context frame (placed at op number) closure arguments next
  | Let (variable, bound, Local result) when result.lambda.id == variable.lambda.id ->
      term context frame bound next
  | Let (variable, bound, rest) ->
      term context frame bound (naming context frame variable rest next)
  | Assign (variable, stored) ->
      term context frame stored (flow.run (op1 opcode.SetLocal (slot_of context variable)) next)
  | Set_global (name, stored) ->
      let store = op1 opcode.SetGlobal (pool.global context.tables name) in
      term context frame stored (flow.run store next)
  | Sequence (first, second) -> term context frame first (term context frame second next)
  | If (test, yes, no) ->
      term context frame test (flow.test (term context frame yes next) (term context frame no next))
  | Switch (subject, switch) ->
      let default =
        match switch.default with
          Some other -> Some (arm context frame other next)
        | None -> None in
      let cases = map (fun (tag, action) -> (tag, arm context frame action next)) switch.cases in
      examine context frame subject (decision.on_constructor switch.constant cases default)
  | Switch_int (subject, ranges, other) ->
      let cases = map (fun (range, action) -> (range, arm context frame action next)) ranges in
      examine context frame subject (decision.on_integer cases (arm context frame other next))
  | While (test, turn) ->
      let again = flow.label next in
      let decide = flow.test (term context frame turn again) (integer 0 next) in
      flow.define again (term context frame test decide);
      again
  | For (counter, first, direction, last, turn) ->
      for_loop context frame counter first direction last turn next
  | Try (attempt, raised, recovery) ->
      context.is_caught.(raised.lambda.id) <- true;
      let guarded = grow (grow frame Half_trap) Half_trap in
      flow.branch (op0 opcode.PushTrap) (naming context frame raised recovery next)
        (within context frame guarded attempt next)
  | Catch (inner, handlers) -> catch context frame inner handlers next
  | Exit (label, arguments) -> jump context frame context.landings.(label) arguments

(* Runs [t] in a larger frame, which it then cuts back. *)
and within context frame larger t next = term context larger t (unwind larger frame.depth next)

(* Runs [t] with the accumulator in a new variable. *)
and naming context frame variable t next =
  flow.push (within context frame (bind context frame variable) t next)

(* Pushes the terms, in order, as slots of this kind. [finish] makes the code that follows. *)
and pushing context frame kind terms finish =
  match terms with
    [] -> finish frame
  | t :: rest ->
      term context frame t (flow.push (pushing context (grow frame kind) kind rest finish))

(* Leaves the first term in the accumulator, and the others on the stack. *)
and operands context frame kind terms next =
  match terms with
    [] -> next
  | [only] -> term context frame only next
  | first :: rest ->
      pushing context frame kind (rev rest) (fun above -> term context above first next)

and primitive context frame operation arguments next =
  let on kind instruction = operands context frame kind arguments (flow.run instruction next) in
  match operation, arguments with
    (* After [with e -> ...; raise e], a backtrace should still begin at the first raise. *)
    lambda.Instruction (opcode.Raise, at), [Local e] when context.is_caught.(e.lambda.id) ->
      on Boxed (placed at opcode.Reraise 0)
  | lambda.Instruction (op, at), _ ->
      on (if (opcode.info op).opcode.reads == opcode.Float then Unboxed else Boxed)
        (if at == [] then op0 op else placed at op 0)
  | lambda.Make_block (tag, _), [] -> constant context (lambda.Block (tag, [])) next
  | lambda.Make_block (tag, _), _ -> on Boxed (op2 opcode.Block tag (list_length arguments))
  | lambda.Field (field, _), _ -> on Boxed (op1 opcode.Field field)
  | lambda.Set_field (field, lambda.Pointer), _ -> on Boxed (op1 opcode.SetField field)
  | lambda.Set_field (field, lambda.Immediate), _ -> on Boxed (op1 opcode.SetFieldImmediate field)
  | lambda.External (name, at), _ ->
      let number = pool.primitive context.tables name (list_length arguments) in
      on Boxed (placed at opcode.Primitive number)

and call context frame instruction callee arguments next =
  let enter from =
    pushing context from Boxed (rev arguments) (fun above ->
      let entry = flow.run instruction next in
      match callee with Some closure -> term context above closure entry | None -> entry) in
  if flow.is_return next then enter frame
  else flow.run (op0 opcode.Mark) (enter (grow frame Return_address))

and arm context frame action next = flow.resolve (term context frame action next)

and examine context frame subject plan =
  if is_operand subject || not decision.needs_slot plan then
    let fetch above test = term context (if above then grow frame Boxed else frame) subject test in
    decision.carry_out fetch (fun leaf -> leaf) plan
  else
    let tests = decision.carry_out (fun _ test -> local frame.depth test) flow.pop_value plan in
    term context frame subject (flow.push tests)

and for_loop context frame counter first direction last turn next =
  let counting = bind context frame counter in
  let looping = grow counting Boxed in
  let (step, beyond) = if direction == ast.Up then (1, opcode.Gt) else (-1, opcode.Lt) in
  let finished = unwind looping frame.depth (integer 0 next) in
  let again = flow.label next in
  flow.define again (term context looping turn (flow.branch (op1 opcode.Next step) again finished));
  let start =
    match first, last with
      Const (lambda.Int a), Const (lambda.Int b) when (if step > 0 then a <= b else a >= b) -> again
    | _ ->
        let skip = flow.run (op0 beyond) (flow.branch (op0 opcode.JumpIf) finished again) in
        local counting.depth (flow.push (local frame.depth skip)) in
  term context frame first (flow.push (term context counting last (flow.push start)))

(* Handlers and jumps *)

(* Normally no slot is set aside for the arguments of a handler: they overwrite whatever the jump
   abandons. *)
and catch context frame inner handlers next =
  let declare below handler =
    let above = bind_arguments context below handler.received in
    let kinds = slots_from below.depth above in
    context.landings.(handler.label) <-
      {base = below.depth; kinds = kinds; inside = above; start = flow.label next};
    if context.reserving then above else below in
  let reserved = it_list declare frame handlers in
  let landing_of handler = context.landings.(handler.label) in
  if context.reserving then
    do_list (fun handler -> (landing_of handler).inside <- reserved) handlers;
  let define handler =
    let landing = landing_of handler in
    flow.define landing.start (within context frame landing.inside handler.action next) in
  do_list define (rev handlers);
  list_it placeholder (slots_from frame.depth reserved) (within context frame reserved inner next)

and jump context frame landing arguments =
  match arguments with
    [] -> unwind frame landing.inside.depth landing.start
  | _ when frame.depth == landing.base ->
      push_arguments context frame (rev arguments) landing.kinds landing.start
  | [only] when not can_hold (slots_from landing.base frame) landing.kinds ->
      term context frame only (unwind frame landing.base (flow.push landing.start))
  | _ ->
      let present = slots_from landing.base frame in
      if not can_hold present landing.kinds then raise No_room;
      let plan =
        if memq Half_trap present then moves.through_stack landing.base arguments
        else moves.in_place (slot_of context) landing.base arguments in
      let missing = lists.drop (list_length present) landing.kinds in
      list_it placeholder missing (overwrite context (it_list grow frame missing) landing plan)

and push_arguments context frame terms kinds next =
  match terms, kinds with
    t :: terms, kind :: kinds ->
      term context frame t (flow.push (push_arguments context (grow frame kind) terms kinds next))
  | _ -> next

and overwrite context frame landing plan =
  let kinds = vect_of_list landing.kinds in
  let rec perform current = function
      [] -> unwind frame landing.inside.depth landing.start
    | moves.Store (slot, t) :: rest ->
        term context current t (flow.run (op1 opcode.SetLocal slot) (perform current rest))
    | moves.Hold (slot, t) :: rest ->
        term context current t (flow.push (perform (grow current kinds.(slot - landing.base)) rest))
    | moves.Release (count, slot) :: rest ->
        flow.run (op2 opcode.Assign slot count) (perform frame rest) in
  perform frame plan;;

let func context number definition =
  let arguments = bind_arguments context empty definition.parameters in
  let frame = if definition.captured > 0 then grow arguments Boxed else arguments in
  let attempt reserving =
    let return = flow.make (flow.Stop (op0 opcode.Return)) in
    let start = flow.label return in
    context.running <- number;
    context.restart <- {base = 0; kinds = arguments.slots; inside = frame; start = start};
    context.reserving <- reserving;
    flow.define start (term context frame definition.body return);
    flow.run (op2 opcode.Grab arguments.depth definition.captured) start in
  try attempt false with No_room -> attempt true;;
