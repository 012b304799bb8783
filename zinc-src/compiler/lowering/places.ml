(* Places ride on calls and primitives, and are not terms, so no pass has to look through them. *)

#open "lambda";;

let can_raise = function
    opcode.Raise | opcode.Reraise | opcode.Div | opcode.Mod | opcode.Equal | opcode.Compare
  | opcode.VectGet | opcode.VectSet | opcode.VectSetImmediate | opcode.StringGet
  | opcode.StringSet -> true
  | _ -> false;;

(* Without a limit, n functions that each call the one before would take quadratic space. *)
let kept_at_each_end = 12;;

let left_out = {scope = {file = ""; scope_name = ""}; line = 0};;

let extend inner caller =
  let whole = inner @ caller in
  let excess = list_length whole - 2 * kept_at_each_end in
  if excess <= 1 then whole
  else lists.take kept_at_each_end whole @ left_out :: lists.drop (kept_at_each_end + excess) whole;;

let common first second =
  let rec inwards shared = function
      a :: inner_a, b :: inner_b when a.scope = b.scope ->
        if a.line == b.line then inwards (a :: shared) (inner_a, inner_b)
        else {scope = a.scope; line = 0} :: shared
    | _ -> shared in
  inwards [] (rev first, rev second);;

let rebuild caller change term =
  match term with
    Apply (callee, arguments, at) -> Apply (change callee, map change arguments, extend at caller)
  | Prim (Instruction (operation, at), operands) when at != [] || can_raise operation ->
      Prim (Instruction (operation, extend at caller), map change operands)
  | Prim (External (name, at), operands) ->
      Prim (External (name, extend at caller), map change operands)
  | _ -> lambda_tools.rebuild change term;;

let inlined caller body =
  let rec move term = match term with Function _ -> term | _ -> rebuild caller move term in
  if caller == [] then body else move body;;
