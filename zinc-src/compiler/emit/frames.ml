(* What the stack of a function holds. *)

let empty = {depth = 0; slots = []; milestone = None; descents = []};;

let milestone_spacing = 64;;

(* A milestone lies under a value, and so never between the halves of a trap. *)
let grow frame slot =
  let last = match frame.milestone with Some lower -> lower.depth | None -> 0 in
  let is_due = slot == Boxed && frame.depth - last >= milestone_spacing in
  {depth = frame.depth + 1; slots = slot :: frame.slots;
   milestone = (if is_due then Some frame else frame.milestone); descents = []};;

let slot_for variable = if variable.lambda.unboxed then Unboxed else Boxed;;

let rec drop count slots next =
  match slots with
    Half_trap :: _ :: below when count > 0 ->
      flow.run (bytecode.op0 opcode.PopTrap) (drop (count - 2) below next)
  | Boxed :: below when count > 0 -> flow.pop_value (drop (count - 1) below next)
  | _ :: below when count > 0 -> flow.pop_other (drop (count - 1) below next)
  | _ -> next;;

(* A body may bind thousands of variables, and jump out after each. The long way down from a
   milestone is therefore built once. *)
let rec unwind frame depth next =
  match frame.milestone with
    Some lower when lower.depth - depth >= milestone_spacing ->
      drop (frame.depth - lower.depth) frame.slots (descent lower depth next)
  | _ -> drop (frame.depth - depth) frame.slots next

and descent frame depth next =
  let is_it (goal, bottom, _) = goal == next && bottom == depth in
  match lists.find_opt is_it frame.descents with
    Some (_, _, code) -> code
  | None ->
      let code = unwind frame depth next in
      frame.descents <- (next, depth, code) :: frame.descents;
      code;;

let slots_from lowest frame = rev (lists.take (frame.depth - lowest) frame.slots);;
