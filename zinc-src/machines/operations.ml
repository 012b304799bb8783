(* Nothing was type-checked, so every operand is checked here. *)

#open "term";;
#open "heap";;
#open "machine_error";;

let start allowance =
  {memory = heap.new (); allowance = allowance; compared = 0; elements = 0; origins = table.new 8};;

let spend context n =
  context.elements <- context.elements + n;
  if context.elements > context.allowance then raise (Exceeded (Elements context.allowance));;

let brief v = picture.clip 40 (picture.plain v);;

let expected kind place v = stuck place (Expected (kind, brief v));;

let number place = function Number n -> n | v -> expected "an integer" place v;;

let truth place = function Truth b -> b | v -> expected "a boolean" place v;;

let text place = function Chars s -> s | v -> expected "a string" place v;;

let callee place = function Closure c -> c | v -> stuck place (Not_a_function (brief v));;

let no_match place = stuck place Unmatched;;

let is_nil place = function Nil -> true | Cell _ -> false | v -> expected "a list" place v;;

let label_of family place = function
    Data (Tagged label, _) when label.family == family -> label
  | v -> expected ("a value of type `" ^ family.family_name ^ "`") place v;;

let select place v cases default =
  let label = label_of (fst (hd cases)).family place v in
  try assq label cases with Not_found -> default;;

let shape_name = function
    Tagged label -> label.spelling
  | Product n -> string_of_int n
  | Nested n -> string_of_int n;;

let same_shape s t = match (s, t) with (Tagged k, Tagged l) -> k == l | _ -> s = t;;

(* A pattern tests a constructor before it takes the arguments, so only a tuple can be wrong. *)
let fields shape place v =
  match (shape, v) with
    (Tagged _, Data (_, fields)) -> fields
  | (_, Data (actual, fields)) when same_shape actual shape -> fields
  | _ -> expected ("a tuple of " ^ shape_name shape) place v;;

let unary context op place v =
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
  | ((Hd | Tl), Nil) -> stuck place (Empty_list_in (if op = Hd then "hd" else "tl"))
  | ((Hd | Tl), _) -> expected "a list that is not empty" place v
  | (Length, _) -> Number (string_length (text place v))
  | (Decimal, _) -> chars context.memory (string_of_int (number place v))
  | (Field (shape, i), _) -> (fields shape place v).(i)
  | (Arguments label, _) ->
      block context.memory (Product label.width) (list_of_vect (fields (Tagged label) place v));;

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
  | (Chars s, Chars t) -> spend context (min (string_length s) (string_length t)); compare s t
  | (Data (Tagged k, _), Data (Tagged l, _)) when k != l && k.family == l.family ->
      compare k.rank l.rank
  | (Data (s, xs), Data (t, ys)) when same_shape s t ->
      let rec from i =
        if i = vect_length xs then 0
        else match order context place xs.(i) ys.(i) with 0 -> from (i + 1) | sign -> sign in
      spend context (vect_length xs);
      from 0
  | (Closure _, Closure _) -> stuck place Functions_compared
  | _ -> stuck place (Incomparable (brief a, brief b));;

(* Whether two blocks are one would depend on the machine. *)
let same context place a b =
  match (a, b) with
    (Cell _, Cell _) -> expected "an integer, a boolean or `[]`" place b
  | (Data (_, xs), Data (_, ys)) when vect_length xs = 0 || vect_length ys = 0 ->
      order context place a b = 0
  | (Chars _, Chars _) | (Data _, Data _) -> expected "a value that is not in the heap" place b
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
      (match b with Nil | Cell _ -> cell context.memory a b | _ -> expected "a list" place b)
  | Concat ->
      let s = text place a in
      let t = text place b in
      spend context (string_length s + string_length t);
      chars context.memory (s ^ t)
  | Couple n -> block context.memory (Nested n) [a; b];;

let prim name = "Prim(" ^ name ^ ")";;

let unary_name = function
    Neg -> prim "minus" | Succ -> prim "succ" | Pred -> prim "pred" | Abs -> prim "abs"
  | Not -> prim "not" | Hd -> prim "hd" | Tl -> prim "tl" | Null -> prim "null"
  | Nonnull -> prim "nonnull" | Length -> prim "string_length" | Decimal -> prim "string_of_int"
  | Field (Nested _, i) -> if i = 0 then "Fst" else "Snd"
  | Field (_, i) -> "Getfield(" ^ string_of_int i ^ ")"
  | Arguments _ -> prim "arguments";;

let binary_name = function
    Add -> prim "+" | Sub -> prim "-" | Mul -> prim "*" | Div -> prim "/" | Mod -> prim "mod"
  | Land -> prim "land" | Lor -> prim "lor" | Lxor -> prim "lxor" | Lsl -> prim "lsl"
  | Lsr -> prim "lsr" | Asr -> prim "asr" | Eq -> prim "=" | Ne -> prim "<>" | Lt -> prim "<"
  | Le -> prim "<=" | Gt -> prim ">" | Ge -> prim ">=" | Same -> prim "==" | Distinct -> prim "!="
  | Min -> prim "min" | Max -> prim "max" | Cons -> prim "::" | Concat -> prim "^"
  | Couple _ -> "Cons";;

let quote_name v = "Quote(" ^ picture.clip 20 (picture.plain v) ^ ")";;

let cases_name name cases =
  let spellings = map (fun (label, _) -> label.spelling) cases in
  (name ^ "(" ^ lists.join "|" spellings ^ ")", map snd cases);;
