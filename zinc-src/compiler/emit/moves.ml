(* A parallel assignment. An argument goes straight to its slot once no other needs what is there.
   Those without effects may be computed in any order to that end; a cycle is broken by holding
   one argument on the stack. *)

#open "flat";;

type argument = {slot : int; term : t; needs : int list; movable : bool};;

let through_stack base arguments =
  let holds = lists.map_indexed (fun i term -> Hold (base + i, term)) (rev arguments) in
  holds @ [Release (list_length arguments, base)];;

(* An argument that assigns or jumps, or whose parts are not worth looking through. *)
exception Opaque;;

let rec slots_read slot_of found = function
    Local variable -> slot_of variable :: found
  | Self | Global _ | Const _ -> found
  | Closure (_, parts) -> all_read slot_of found parts
  | Prim (_, parts) -> all_read slot_of found parts
  | Apply (callee, parts, _) -> all_read slot_of found (callee :: parts)
  | Call (_, None, parts, _) -> all_read slot_of found parts
  | Call (_, Some closure, parts, _) -> all_read slot_of found (closure :: parts)
  | Let (_, bound, rest) -> all_read slot_of found [bound; rest]
  | Sequence (first, second) -> all_read slot_of found [first; second]
  | If (test, yes, no) -> all_read slot_of found [test; yes; no]
  | _ -> raise Opaque

and all_read slot_of found parts = it_list (slots_read slot_of) found parts;;

(* Whether it has no effect, and none can change its result. *)
let is_pure = function
    lambda.Make_block _ | lambda.Field (_, lambda.Immutable) -> true
  | lambda.Instruction (op, _) ->
      (match op with
         opcode.Not | opcode.Neg | opcode.Add | opcode.Sub | opcode.Mul | opcode.And | opcode.Or
       | opcode.Xor | opcode.Lsl | opcode.Lsr | opcode.Asr | opcode.Box | opcode.Unbox
       | opcode.FloatOfInt | opcode.FloatNeg | opcode.FloatAdd | opcode.FloatSub | opcode.FloatMul
       | opcode.FloatDiv -> true
       | _ -> false)
  | _ -> false;;

let rec is_movable = function
    Local _ | Self | Const _ -> true
  | Closure (_, parts) -> for_all is_movable parts
  | Prim (primitive, parts) -> is_pure primitive && for_all is_movable parts
  | _ -> false;;

(* The first of [candidates] that can be stored now. [blocked] says that an argument with effects
   was passed over, so that no later one with effects may run. *)
let rec storable pending blocked = function
    [] -> None
  | candidate :: candidates ->
      let needs_its_slot other = other != candidate && memq candidate.slot other.needs in
      if (candidate.movable || not blocked) && not exists needs_its_slot pending then Some candidate
      else storable pending (blocked || not candidate.movable) candidates;;

let rec schedule releases = function
    [] -> releases
  | (first :: rest) as pending ->
      match storable pending false pending with
        Some ready -> Store (ready.slot, ready.term) :: schedule releases (exceptq ready pending)
      | None ->
          Hold (first.slot, first.term) :: schedule (Release (1, first.slot) :: releases) rest;;

(* Scheduling takes cubic time at worst. *)
let most_scheduled = 32;;

let in_place slot_of base arguments =
  let describe position term =
    {slot = base + position; term = term; needs = slots_read slot_of [] term;
     movable = is_movable term} in
  let changes argument =
    match argument.term with Local variable -> slot_of variable != argument.slot | _ -> true in
  try
    let changed = find_all changes (lists.map_indexed describe (rev arguments)) in
    if list_length changed > most_scheduled then raise Opaque;
    schedule [] changed
  with Opaque -> through_stack base arguments;;
