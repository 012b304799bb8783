(* Each variable is bound once, so facts need no environment: a table by number will do. *)

#open "lambda";;
#open "summary";;

let start globals p =
  let size = 2 * p.next_id in
  {globals = globals; unit_name = p.lambda.unit_name; counts = census.new size;
   facts = by_number.new size Unknown; mentions = by_number.new size 0;
   on_first_exit = by_number.new size (fun () -> ()); ids = p.next_id; allowance = 0;
   heat = Once};;

let fresh_id s = s.ids <- s.ids + 1; s.ids - 1;;
let fresh s name = {name = name; id = fresh_id s; unboxed = false};;

let mentions s id = by_number.get s.mentions id;;
let mention s id = by_number.set s.mentions id (mentions s id + 1);;

let rec forget s = function
    Var x -> by_number.set s.mentions x.id (mentions s x.id - 1)
  | term -> lambda_tools.iter (forget s) term;;

let learn s x fact = by_number.set s.facts x.id fact;;
let recall s x = by_number.get s.facts x.id;;

(* A long string stays where it is: each object that mentioned it would hold a copy. *)
let is_long text = string_length text > 256;;

let rec about s term =
  match term with
    Var x -> (match recall s x with Same atom -> about s atom | fact -> fact)
  | Global g -> summary.find s.globals g
  | Const (Block (tag, fields)) -> Data (tag, fields)
  | Const (String (_, text)) when is_long text -> Unknown
  | Const _ -> Same term
  | Prim (Make_block (tag, Immutable), fields) -> Built (tag, fields)
  | Prim (Make_block (tag, Mutable), _) -> Built (tag, [])
  | Prim (Instruction
            ((opcode.Neg | opcode.Add | opcode.Sub | opcode.Mul | opcode.Div | opcode.Mod
            | opcode.And | opcode.Or | opcode.Xor | opcode.Lsl | opcode.Lsr | opcode.Asr
            | opcode.VectLength | opcode.StringLength | opcode.StringGet | opcode.Compare
            | opcode.IntOfFloat), _), _) -> Integer
  | _ -> Unknown;;

let is_fixed s x = not (census.usage s.counts x).census.assigned;;

let is_atom s term =
  match term with
    Var x -> is_fixed s x
  | Const (Block _) -> false
  | Const (String (_, text)) -> not is_long text
  | Const _ -> true
  | Global _ -> (match about s term with Code _ -> true | _ -> false)
  | _ -> false;;

(* A constant may be a constructor, of a type that has blocks too, unless it is negative. *)
let is_integer s term =
  match about s term with Integer -> true | Same (Const (Int n)) -> n < 0 | _ -> false;;

let constructor s term =
  match about s term with
    Same (Const (Int n)) -> Some n
  | Data (tag, _) -> Some tag
  | Built (tag, _) -> Some tag
  | _ -> None;;

(* Reading every field of a huge block must not take quadratic time. *)
let farthest_field = 64;;

let field s i block =
  let atom term = if is_atom s term then Some term else None in
  match block with
    (Var _ | Global _ | Const _) when i <= farthest_field ->
      (match about s block with
         Data (_, fields) -> (match lists.drop i fields with c :: _ -> atom (Const c) | [] -> None)
       | Built (_, fields) -> (match lists.drop i fields with t :: _ -> atom t | [] -> None)
       | _ -> None)
  | _ -> None;;

let assuming s subject fact make =
  match subject with
    Var x when is_fixed s x ->
      let before = recall s x in
      learn s x fact;
      let branch = make () in
      learn s x before;
      branch
  | _ -> make ();;
