(* A naive interpreter of the lambda language: what compiled code must agree with. Floats are only
   ever whole numbers here, so integers stand for them. *)

#open "lambda";;

type datum = Number of int | Node of int * datum vect | Code of int * (datum list -> datum);;

exception Raised of datum;;
exception Exited of int * datum list;;

let globals = (table.new 16 : (global, datum) table.t);;

let number = function Number n -> n | _ -> failwith "a number was expected";;
let fields = function Node (_, all) -> all | _ -> failwith "a block was expected";;
let truth b = Number (if b then 1 else 0);;

let operate op operands =
  match op, operands with
    opcode.Raise, [a] -> raise (Raised a)
  | opcode.Not, [Number a] -> Number (1 - a)
  | (opcode.FloatOfInt | opcode.IntOfFloat | opcode.Box | opcode.Unbox), [a] -> a
  | (opcode.Add | opcode.FloatAdd), [Number a; Number b] -> Number (a + b)
  | (opcode.Sub | opcode.FloatSub), [Number a; Number b] -> Number (a - b)
  | opcode.Mul, [Number a; Number b] -> Number (a * b)
  | opcode.And, [Number a; Number b] -> Number (a land b)
  | opcode.Eq, [Number a; Number b] -> truth (a == b)
  | (opcode.Lt | opcode.FloatLt), [Number a; Number b] -> truth (a < b)
  | _ -> failwith "an unexpected instruction";;

let rec apply callee arguments =
  match callee, arguments with
    _, [] -> callee
  | Code (arity, run), _ ->
      let given = list_length arguments in
      if given < arity then Code (arity - given, fun rest -> run (arguments @ rest))
      else apply (run (lists.take arity arguments)) (lists.drop arity arguments)
  | _ -> failwith "a function was expected";;

let bind env variable datum = (variable.id, ref datum) :: env;;

(* [map] goes from right to left, as evaluation must. *)
let rec eval env = function
    Var v -> !(assq v.id env)
  | Global g -> table.find globals g
  | Const (Int n) -> Number n
  | Const _ -> failwith "an unexpected constant"
  | Prim (primitive, operands) ->
      (match primitive, map (eval env) operands with
         Instruction (op, _), data -> operate op data
       | Make_block (tag, _), data -> Node (tag, vect_of_list data)
       | Field (i, _), [block] -> (fields block).(i)
       | Set_field (i, _), [block; datum] -> (fields block).(i) <- datum; Number 0
       | _ -> failwith "an unexpected primitive")
  | Apply (callee, arguments, _) ->
      let data = map (eval env) arguments in
      apply (eval env callee) data
  | Function f ->
      Code (list_length f.parameters, fun data -> eval (it_list2 bind env f.parameters data) f.body)
  | Let (v, bound, rest) -> eval (bind env v (eval env bound)) rest
  | Let_rec (bindings, rest) ->
      let inner = it_list (fun env (v, _) -> bind env v (Number 0)) env bindings in
      do_list (fun (v, bound) -> assq v.id inner := eval inner bound) bindings;
      eval inner rest
  | Assign (v, stored) -> assq v.id env := eval env stored; Number 0
  | Set_global (g, stored) -> table.set globals g (eval env stored); Number 0
  | Sequence (first, second) -> let _ = eval env first in eval env second
  | If (test, yes, no) -> eval env (if number (eval env test) != 0 then yes else no)
  | Switch (subject, switch) ->
      let tag = match eval env subject with Node (tag, _) -> tag | other -> number other in
      (match lists.assoc_opt tag switch.cases, switch.default with
         Some arm, _ -> eval env arm
       | None, Some arm -> eval env arm
       | None, None -> failwith "a missing case")
  | Switch_int (subject, ranges, other) ->
      let n = number (eval env subject) in
      (match lists.find_opt (fun (range, _) -> range.low <= n && n <= range.high) ranges with
         Some (_, arm) -> eval env arm
       | None -> eval env other)
  | While (test, turn) ->
      while number (eval env test) != 0 do let _ = eval env turn in () done;
      Number 0
  | For (v, first, direction, last, turn) ->
      let a = number (eval env first) in
      let b = number (eval env last) in
      let run i = let _ = eval (bind env v (Number i)) turn in () in
      if direction == ast.Up then for i = a to b do run i done
      else for i = a downto b do run i done;
      Number 0
  | Try (attempt, v, recovery) ->
      (try eval env attempt with Raised datum -> eval (bind env v datum) recovery)
  | Catch (inner, handlers) -> catching env handlers env inner
  | Exit (label, arguments) -> raise (Exited (label, map (eval env) arguments))

and catching outer handlers env term =
  try eval env term with
    Exited (label, data) when exists (fun h -> h.label == label) handlers ->
      let handler = find (fun h -> h.label == label) handlers in
      catching outer handlers (it_list2 bind outer handler.received data) handler.action;;
