(* Builds the graph of a function, simplifying it on the way. *)

#open "opcode";;
#open "bytecode";;

(* The table says that a direct call reads nothing, but it may read a closure. *)
let reads op =
  match op with
    Call | TailCall -> true
  | _ -> (info op).reads != Nothing;;

let rec resolve node = match node.step with Goto target -> resolve target | _ -> node;;

(* Static prediction. A raise is rare, a loop goes round again, and a recursion goes on more often
   than it meets its base case: so of two ways, the one with more work ahead is the likelier. *)

let raising = -1000000000;;
let looping = 1000;;

let work = function
    Pop | Push -> 0
  | Call | TailCall | Apply | TailApply | Primitive -> 20
  | _ -> 1;;

let prospect_of node = (resolve node).prospect;;

let likeliest nodes =
  let best = ref nodes.(0) in
  do_vect (fun node -> if prospect_of node > prospect_of !best then best := node) nodes;
  !best;;

let ahead = function
    Do (instruction, next) -> work instruction.op + prospect_of next
  | Branch (_, taken, next) -> 1 + max (prospect_of taken) (prospect_of next)
  | Table (_, nodes) -> 1 + prospect_of (likeliest nodes)
  | Stop {op = Raise | Reraise} -> raising
  | Stop instruction -> work instruction.op
  | Goto _ | Undefined -> 0;;

(* Nodes *)

let new_node step prospect =
  let live =
    match step with
      Do ({op = Pop | PopTrap}, next) -> next.reads_accumulator
    | Do (instruction, _) -> reads instruction.op
    | Branch (instruction, _, _) -> reads instruction.op
    | Stop instruction -> reads instruction.op
    | Table _ -> true
    | Goto _ | Undefined -> false in
  {step = step; reads_accumulator = live; prospect = prospect; rung = None; is_target = false;
   progress = Unvisited; position = 0};;

let make step = new_node step (ahead step);;

let label after = new_node Undefined (max 0 (prospect_of after) + looping);;

(* An empty loop needs some instruction to go round. *)
let define node code =
  let code = resolve code in
  if node.is_target then code.is_target <- true;
  node.step <- (if code == node then Do (op1 Pop 0, node) else Goto code);;

let is_return node = match node.step with Stop {op = Return} -> true | _ -> false;;

let opposite instruction =
  match instruction.op with
    JumpIf -> Some (op0 JumpIfNot)
  | JumpIfNot -> Some (op0 JumpIf)
  | JumpIfBlock -> Some (op0 JumpIfImmediate)
  | JumpIfImmediate -> Some (op0 JumpIfBlock)
  | JumpIfTag -> Some (op1 JumpIfNotTag instruction.x)
  | JumpIfNotTag -> Some (op1 JumpIfTag instruction.x)
  | _ -> None;;

let aim_at node = let target = resolve node in target.is_target <- true; target;;

let branch instruction taken next =
  if resolve taken == resolve next && reads instruction.op then next
  else
    match opposite instruction with
      Some reversed when prospect_of taken > prospect_of next ->
        make (Branch (reversed, aim_at next, aim_at taken))
    | _ -> make (Branch (instruction, aim_at taken, aim_at next));;

let test yes no = branch (op0 JumpIfNot) no yes;;

let select instruction nodes = make (Table (instruction, map_vect aim_at nodes));;

(* An instruction gets its own copy of what becomes of its result: a few pops, then a test, a store
   or a return. The loader can only join the two if no other path comes in between them. *)
let most_copied_pops = 12;;

let rec own_copy pops next =
  match next.step with
    Do ({op = Pop} as drop, after) when pops > 0 -> make (Do (drop, own_copy (pops - 1) after))
  | Do ({op = SetLocal}, _) | Branch _ | Stop _ -> make next.step
  | _ -> next;;

let run instruction next =
  match instruction.op, next.step with
    Not, Branch ({op = JumpIf}, taken, other) -> branch (op0 JumpIfNot) taken other
  | Not, Branch ({op = JumpIfNot}, taken, other) -> branch (op0 JumpIf) taken other
  | Box, Do ({op = Unbox}, after) -> after
  | op, _ when (info op).leaves == Stops -> make (Stop instruction)
  | _ when next.reads_accumulator -> make (Do (instruction, own_copy most_copied_pops next))
  | _ -> make (Do (instruction, next));;

let load instruction next =
  match instruction.op, next.step with
    Int, Branch ({op = JumpIf}, taken, other) -> if instruction.x != 0 then taken else other
  | Int, Branch ({op = JumpIfNot}, taken, other) -> if instruction.x == 0 then taken else other
  | _ -> if next.reads_accumulator then run instruction next else next;;

let push next = make (Do (op0 Push, next));;

let pop_one = op1 Pop 1;;

(* Leaving a function drops its frame. Before a test, the slot is dropped on both ways out, so that
   the test stays next to whatever computes its condition. *)
let rec pop shared next =
  let next = resolve next in
  match next.step, next.rung with
    Stop {op = Return | Raise | Reraise}, _ -> next
  | Branch (instruction, taken, other), _ when next.reads_accumulator ->
      branch instruction (pop shared taken) (pop shared other)
  | _, Some rung when shared -> rung
  | _ ->
      let rung = make (Do (pop_one, next)) in
      if shared then next.rung <- Some rung;
      rung;;

let pop_value next = pop true next;;

(* Paths that meet must agree on what each slot holds, so this one cannot join the ladder. *)
let pop_other next = pop false next;;
