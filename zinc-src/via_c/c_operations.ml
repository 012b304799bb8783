#open "opcode";;
#open "bytecode";;
#open "c_flow";;
#open "c_stack";;

let arity program f = program.code.(f).(0).x and captured program f = program.code.(f).(0).y;;

let number n = Literal (string_of_int n);;

let condition = function
    Operation ("BOOL", [test]) -> test
  | e -> Operation ("IS_TRUE", [e]);;

let boolean test = Operation ("BOOL", [test]);;

(* Constants. A float's text is its bits, so that no C compiler rounds it. *)

let constant program n =
  match program.image.image.constants.(n) with
    image.Integer i -> Integer i
  | _ -> Literal ("CONSTANT(" ^ string_of_int n ^ ")");;

let real bits =
  let byte i = printf.sprintf "%02X" (int_of_char bits.[7 - i]) in
  Literal ("REAL(0x" ^ concat (lists.init 8 byte) ^ ")");;

(* Floats. A box that the next instruction would open is never made: the accumulator holds the
   float instead, as the operand of "BOXED". *)

let in_c_library = ["exp"; "log"; "sin"; "cos"; "tan"; "atan"; "floor"; "ceil"];;

let library_function program n =
  let (name, _) = program.image.image.primitives.(n) in
  lists.find_opt (fun short -> name = "float_" ^ short) in_c_library;;

let unboxes program = function
    Some {op = Unbox; _} -> true
  | Some {op = Primitive; x = n; _} -> library_function program n <> None
  | _ -> false;;

let unboxed = function
    Operation ("BOXED", [x]) -> x
  | e -> Operation ("z_unbox", [e]);;

let box stack at =
  reserve stack at 2;
  let x = accumulator stack in define stack (fun v -> Set (v, Operation ("BOX", [x])));;

(* Blocks *)

let request stack service at count depth =
  let arguments = rev (take stack (count - 1)) in
  define stack (fun v ->
    Request {service = service; first = v.slot; arguments = arguments; result = v;
             site = {instruction = at; depth = depth}});;

(* A closure's code goes on top of the [count] values. *)
let block stack at tag count code =
  let size = count + list_length code and roots = depth stack + 1 in
  if size <= most_young_fields then begin
    reserve stack at (size + 1);
    let fields = code @ take stack (count - 1) in
    define stack (fun v -> Allocate (v, tag, fields))
  end else begin
    settle stack;
    do_list (fun e -> push stack; give stack e) code;
    request stack (Make_large tag) at size roots
  end;;

let field e index = Operation ("FIELD", [e; number index]);;

let store stack how place e =
  perform stack (Effect (Operation (how, [place; e])));
  give stack (Integer 0);;

(* Gives the vector or string with its index, and the other operands. *)
let indexed stack at count fault =
  let operands = take_simple stack count in
  emit stack (Check (Operation ("OUTSIDE", lists.take 2 operands), fault, at));
  (lists.take 2 operands, lists.drop 2 operands);;

(* Arithmetic and comparison *)

let division stack at name =
  let operands = take_simple stack 1 in
  let divisor = lists.last operands in
  (match divisor with
     Integer n when n != 0 -> ()
   | _ -> emit stack (Check (Operation ("EQ", [divisor; Integer 0]), "Z_DIVISION", at)));
  give stack (Operation (name, operands));;

let comparison stack at name =
  let operands = take stack 1 in
  define stack (fun v -> Set (v, Operation (name, operands)));
  emit stack (Check (Operation ("NOT", [accumulator stack]), "Z_COMPARISON", at));;

let run program stack at instruction next =
  let {op = op; x = x; y = y; _} = instruction in
  let applied name = Operation (name, take stack (info op).pops) in
  let gives name = give stack (applied name)
  and gives_float name = give_float stack (applied name)
  and tests name = give stack (boolean (applied name)) in
  let set_field how =
    let target = field (accumulator stack) x in store stack how target (hd (pop stack 1))
  and set_item how =
    let (place, rest) = indexed stack at 2 "Z_VECT_ASSIGN" in
    store stack how (Operation ("ITEM", place)) (hd rest) in
  match op with
    Grab -> grow stack (x + min y 1)
  | Int -> give stack (Integer x)
  | Const ->
      (match program.image.image.constants.(x) with
         image.Real bits when unboxes program next -> give stack (Operation ("BOXED", [real bits]))
       | _ -> give stack (constant program x))
  | Local -> local stack x
  | SetLocal -> set_local stack x; give stack (Integer 0)
  | Global -> give stack (Operation ("GLOBAL", [number x]))
  | SetGlobal -> store stack "STORE" (Operation ("GLOBAL", [number x])) (accumulator stack)
  | Push -> push stack
  | Pop -> drop stack x
  | Assign -> assign stack x y
  | Mark -> grow stack 1
  | Closure -> block stack at "Z_CLOSURE_TAG" (captured program x) [Code_of x]
  | Primitive ->
      let count = snd program.image.image.primitives.(x) in
      (match library_function program x with
         None -> request stack (Run_primitive x) at count (depth stack + 1 - count)
       | Some name ->
           give_float stack (Operation ("z_" ^ name, [unboxed (accumulator stack)]));
           if unboxes program next then give stack (Operation ("BOXED", [accumulator stack]))
           else box stack at)
  | Block -> block stack at (string_of_int x) y []
  | Field -> give stack (field (accumulator stack) x)
  | SetField -> set_field "STORE"
  | SetFieldImmediate -> set_field "SET"
  | VectLength | StringLength -> gives "LENGTH"
  | VectGet -> give stack (Operation ("ITEM", fst (indexed stack at 1 "Z_VECT_ITEM")))
  | VectSet -> set_item "STORE"
  | VectSetImmediate -> set_item "SET"
  | StringGet -> give stack (Operation ("CHAR", fst (indexed stack at 1 "Z_NTH_CHAR")))
  | StringSet ->
      let (place, rest) = indexed stack at 2 "Z_SET_NTH_CHAR" in
      perform stack (Effect (Operation ("SET_CHAR", place @ rest)));
      give stack (Integer 0)
  | StringSpan -> gives "z_span"
  | Not -> give stack (boolean (Operation ("NOT", [condition (accumulator stack)])))
  | Neg -> gives "NEG"
  | Add -> gives "ADD"
  | Sub -> gives "SUB"
  | Mul -> gives "MUL"
  | Div -> division stack at "DIV"
  | Mod -> division stack at "MOD"
  | And -> gives "AND"
  | Or -> gives "OR"
  | Xor -> gives "XOR"
  | Lsl -> gives "LSL"
  | Lsr -> gives "LSR"
  | Asr -> gives "ASR"
  | Eq | FloatEq -> tests "EQ"
  | Ne | FloatNe -> tests "NE"
  | Lt -> tests "LT"
  | Le -> tests "LE"
  | Gt -> tests "GT"
  | Ge -> tests "GE"
  | Equal -> comparison stack at "z_equal"
  | Compare -> comparison stack at "z_compare"
  | Unbox -> give_float stack (unboxed (accumulator stack))
  | Box -> if unboxes program next then give stack (applied "BOXED") else box stack at
  | FloatOfInt -> gives_float "FLOAT"
  | IntOfFloat -> gives "z_truncate"
  | FloatNeg -> gives_float "FNEG"
  | FloatAbs -> gives_float "FABS"
  | FloatSqrt -> gives_float "FSQRT"
  | FloatAdd -> gives_float "FADD"
  | FloatSub -> gives_float "FSUB"
  | FloatMul -> gives_float "FMUL"
  | FloatDiv -> gives_float "FDIV"
  | FloatLt -> tests "FLT"
  | FloatLe -> tests "FLE"
  | FloatGt -> tests "FGT"
  | FloatGe -> tests "FGE"
  | Apply | TailApply | Call | TailCall | Return | Jump | JumpIf | JumpIfNot | JumpIfBlock
  | JumpIfImmediate | JumpIfTag | JumpIfNotTag | Switch | SwitchInt | Next | PushTrap | PopTrap
  | Raise | Reraise -> invalid_arg "c_operations.run";;
