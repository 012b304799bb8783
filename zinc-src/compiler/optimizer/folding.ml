(* The compiler runs on the machine that it compiles for, so its own arithmetic wraps as the
   program's would. What could raise an exception is left for the program to do. Floats are not
   folded: the seed has none. *)

#open "lambda";;
#open "lambda_tools";;
#open "summary";;

let truth b = integer (if b then 1 else 0);;

let on_integers at operation a b =
  let is_shift = b >= 0 && b < 63 in
  match operation with
    opcode.Add -> integer (a + b)
  | opcode.Sub -> integer (a - b)
  | opcode.Mul -> integer (a * b)
  | opcode.Div when b != 0 -> integer (a / b)
  | opcode.Mod when b != 0 -> integer (a mod b)
  | opcode.And -> integer (a land b)
  | opcode.Or -> integer (a lor b)
  | opcode.Xor -> integer (a lxor b)
  | opcode.Lsl when is_shift -> integer (a lsl b)
  | opcode.Lsr when is_shift -> integer (a lsr b)
  | opcode.Asr when is_shift -> integer (a asr b)
  | opcode.Eq | opcode.Equal -> truth (a == b)
  | opcode.Ne -> truth (a != b)
  | opcode.Lt -> truth (a < b)
  | opcode.Le -> truth (a <= b)
  | opcode.Gt -> truth (a > b)
  | opcode.Ge -> truth (a >= b)
  | opcode.Compare -> integer (compare a b)
  | _ -> instruction_at at operation [integer a; integer b];;

let plus at term n =
  if n == 0 then term
  else if n < 0 then instruction_at at opcode.Sub [term; integer (- n)]
  else instruction_at at opcode.Add [term; integer n];;

let is_immediate s = function Const (Int _) -> true | term -> known.is_integer s term;;

let is_block s term = match known.about s term with Data _ | Built _ -> true | _ -> false;;

let rec operate s at operation operands =
  match operation, operands with
    _, [Const (Int a); Const (Int b)] -> on_integers at operation a b
  | opcode.Neg, [Const (Int a)] -> integer (- a)
  | opcode.Not, [Const (Int a)] -> truth (a == 0)
  | opcode.Not, [Prim (Instruction (opcode.Not, _), [a])] -> a
  | opcode.Unbox, [Prim (Instruction (opcode.Box, _), [a])] -> a
  | opcode.StringLength, [Const (String (_, text))] -> integer (string_length text)
  | (opcode.Add | opcode.Sub), [a; Const (Int b)] ->
      let step = if operation == opcode.Add then b else - b in
      (match a with
         Prim (Instruction (opcode.Add, _), [inner; Const (Int c)]) -> plus at inner (step + c)
       | Prim (Instruction (opcode.Sub, _), [inner; Const (Int c)]) -> plus at inner (step - c)
       | _ -> if b == 0 then a else instruction_at at operation operands)
  | opcode.Add, [Const (Int 0); a] -> a
  | opcode.Mul, [Const (Int 1); a] -> a
  | (opcode.Mul | opcode.Div), [a; Const (Int 1)] -> a
  | opcode.Eq, [Const (Symbol (a, _)); Const (Symbol (b, _))] when a <> b -> truth false
  | opcode.Eq, [Const (Symbol _ as a); Const (Symbol _ as b)] when a = b -> truth true
  | (opcode.Eq | opcode.Ne), [(Var _ | Const _) as a; Const (Int _)] when is_block s a ->
      known.forget s a; truth (operation == opcode.Ne)
  (* Inlining shows what a polymorphic function is applied to. *)
  | opcode.Equal, [a; b] when is_immediate s a || is_immediate s b ->
      operate s [] opcode.Eq operands
  | (opcode.Lt | opcode.Le | opcode.Gt | opcode.Ge),
    [Prim (Instruction (opcode.Compare, _), [a; b]); Const (Int 0)]
    when known.is_integer s a || known.is_integer s b -> instruction operation [a; b]
  | opcode.VectSet, [_; _; c] when is_immediate s c ->
      instruction_at at opcode.VectSetImmediate operands
  | _ -> instruction_at at operation operands;;

let primitive s p operands =
  match p, operands with
    Instruction (operation, at), _ -> operate s at operation operands
  | Make_block (tag, mutability), _ -> block tag mutability operands
  | Set_field (i, Pointer), [_; c] when is_immediate s c ->
      Prim (Set_field (i, Immediate), operands)
  | Field (i, Immutable), [whole] ->
      (match known.field s i whole with
         None -> Prim (p, operands)
       | Some atom ->
           known.forget s whole;
           (match atom with Var x -> known.mention s x.id | _ -> ());
           atom)
  | _ -> Prim (p, operands);;
