(* What the stack of a function holds. *)

let empty = {depth = 0; slots = []};;

let grow frame slot = {depth = frame.depth + 1; slots = slot :: frame.slots};;

let slot_for variable = if variable.lambda.unboxed then Unboxed else Boxed;;

let rec drop count slots next =
  match slots with
    Half_trap :: _ :: below when count > 0 ->
      flow.run (bytecode.op0 opcode.PopTrap) (drop (count - 2) below next)
  | Boxed :: below when count > 0 -> flow.pop_value (drop (count - 1) below next)
  | _ :: below when count > 0 -> flow.pop_other (drop (count - 1) below next)
  | _ -> next;;

let unwind frame depth next = drop (frame.depth - depth) frame.slots next;;

let slots_from lowest frame = rev (lists.take (frame.depth - lowest) frame.slots);;
