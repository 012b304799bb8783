(* Nothing was type-checked, so every operand is checked here. *)

#open "term";;
#open "heap";;
#open "machine_error";;

let brief v = picture.clip 40 (picture.plain v);;

let expected kind place v = stuck place (Expected (kind, brief v));;

let number place = function Number n -> n | v -> expected "an integer" place v;;

let truth place = function Truth b -> b | v -> expected "a boolean" place v;;

let callee place = function Closure c -> c | v -> stuck place (Not_a_function (brief v));;

let no_match place = stuck place Unmatched;;

let is_nil place = function Nil -> true | Cell _ -> false | v -> expected "a list" place v;;

let unary op place v =
  match (op, v) with
    (Neg, _) -> Number (0 - number place v)
  | (Succ, _) -> Number (number place v + 1)
  | (Pred, _) -> Number (number place v - 1)
  | (Abs, _) -> Number (abs (number place v))
  | (Not, _) -> Truth (not (truth place v))
  | (Null, _) -> Truth (is_nil place v)
  | (Nonnull, _) -> Truth (not (is_nil place v))
  | (Hd, Cell (head, _)) -> head
  | (Tl, Cell (_, tail)) -> tail
  | ((Hd | Tl), _) -> expected "a list that is not empty" place v;;

let rec order context place a b =
  match (a, b) with
    (Number m, Number n) -> compare m n
  | (Truth p, Truth q) -> compare p q
  | (Nil, Nil) -> 0
  | (Nil, Cell _) -> -1
  | (Cell _, Nil) -> 1
  | (Cell (x, xs), Cell (y, ys)) ->
      if context.compared = context.allowance then raise (Exceeded (Comparisons context.allowance));
      context.compared <- context.compared + 1;
      let heads = order context place x y in
      if heads <> 0 then heads else order context place xs ys
  | _ -> stuck place (Incomparable (brief a, brief b));;

(* Whether two cells are one would depend on the machine. *)
let same context place a b =
  match (a, b) with
    (Cell _, Cell _) -> expected "an integer, a boolean or `[]`" place b
  | _ -> order context place a b = 0;;

let arithmetic f place a b = let m = number place a in Number (f m (number place b));;

let division f place a b =
  arithmetic (fun m n -> if n = 0 then stuck place Zero_divisor else f m n) place a b;;

let binary context op place a b =
  match op with
    Add -> arithmetic (prefix +) place a b
  | Sub -> arithmetic (prefix -) place a b
  | Mul -> arithmetic (prefix * ) place a b
  | Div -> division (prefix /) place a b
  | Mod -> division (prefix mod) place a b
  | Land -> arithmetic (prefix land) place a b
  | Lor -> arithmetic (prefix lor) place a b
  | Lxor -> arithmetic (prefix lxor) place a b
  | Lsl -> arithmetic (prefix lsl) place a b
  | Lsr -> arithmetic (prefix lsr) place a b
  | Asr -> arithmetic (prefix asr) place a b
  | Eq -> Truth (order context place a b = 0)
  | Ne -> Truth (order context place a b <> 0)
  | Lt -> Truth (order context place a b < 0)
  | Le -> Truth (order context place a b <= 0)
  | Gt -> Truth (order context place a b > 0)
  | Ge -> Truth (order context place a b >= 0)
  | Same -> Truth (same context place a b)
  | Distinct -> Truth (not (same context place a b))
  | Min -> if order context place a b <= 0 then a else b
  | Max -> if order context place a b >= 0 then a else b
  | Cons ->
      (match b with Nil | Cell _ -> cell context.memory a b | _ -> expected "a list" place b);;

let prim name = "Prim(" ^ name ^ ")";;

let unary_name op =
  prim (match op with
          Neg -> "minus" | Succ -> "succ" | Pred -> "pred" | Abs -> "abs" | Not -> "not"
        | Hd -> "hd" | Tl -> "tl" | Null -> "null" | Nonnull -> "nonnull");;

let binary_name op =
  prim (match op with
          Add -> "+" | Sub -> "-" | Mul -> "*" | Div -> "/" | Mod -> "mod" | Land -> "land"
        | Lor -> "lor" | Lxor -> "lxor" | Lsl -> "lsl" | Lsr -> "lsr" | Asr -> "asr" | Eq -> "="
        | Ne -> "<>" | Lt -> "<" | Le -> "<=" | Gt -> ">" | Ge -> ">=" | Same -> "=="
        | Distinct -> "!=" | Min -> "min" | Max -> "max" | Cons -> "::");;

let quote_name v = "Quote(" ^ picture.clip 20 (picture.plain v) ^ ")";;
