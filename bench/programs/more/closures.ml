(* Functions as data: parser combinators, compilation to closures, continuation-passing
   style, Church numerals and lazy sequences. *)

let report name n = print_string name; print_string ": "; print_int n; print_newline ();;
let compose f g x = f (g x);;

(* Parser combinators. A parser takes a string and a position. *)

type 'a reply = Failed | Parsed of 'a * int;;

let return x s i = Parsed (x, i);;
let bind p f s i = match p s i with Failed -> Failed | Parsed (x, j) -> f x s j;;
let either p q s i = match p s i with Failed -> q s i | reply -> reply;;
let satisfy test s i =
  if i < string_length s && test (nth_char s i) then Parsed (nth_char s i, i + 1) else Failed;;
let symbol c = satisfy (fun d -> c = d);;
let apply f p = bind p (fun x -> return (f x));;
let rec many p = either (bind p (fun x -> apply (fun xs -> x :: xs) (many p))) (return []);;
let some p = bind p (fun x -> apply (fun xs -> x :: xs) (many p));;

let chain operand operator =
  let rec rest x =
    either (bind operator (fun f -> bind operand (fun y -> rest (f x y)))) (return x) in
  bind operand rest;;

type expr = Const of int | X | Sum of expr * expr | Product of expr * expr;;

let number =
  apply (it_list (fun n c -> 10 * n + int_of_char c - int_of_char `0`) 0)
    (some (satisfy (fun c -> c >= `0` && c <= `9`)));;

let rec sum s i = chain product (apply (fun _ a b -> Sum (a, b)) (symbol `+`)) s i
and product s i = chain atom (apply (fun _ a b -> Product (a, b)) (symbol `*`)) s i
and atom s i =
  either (apply (fun n -> Const n) number)
    (either (apply (fun _ -> X) (symbol `x`))
       (bind (symbol `(`) (fun _ -> bind sum (fun e -> apply (fun _ -> e) (symbol `)`))))) s i;;

let parse s = match sum s 0 with Parsed (e, _) -> e | Failed -> failwith "syntax error";;

let rec text depth =
  if depth = 0 then "x"
  else
    "(" ^ text (depth - 1) ^ "+" ^ string_of_int (depth * 37) ^ ")*(x+" ^ text (depth - 1) ^ ")";;

let modulus = 1000003;;

let rec compile = function
    Const n -> (fun _ -> n)
  | X -> (fun x -> x)
  | Sum (a, b) -> let f = compile a and g = compile b in (fun x -> (f x + g x) mod modulus)
  | Product (a, b) -> let f = compile a and g = compile b in (fun x -> f x * g x mod modulus);;

let rec eval e x k =
  match e with
    Const n -> k n
  | X -> k x
  | Sum (a, b) -> eval a x (fun u -> eval b x (fun v -> k ((u + v) mod modulus)))
  | Product (a, b) -> eval a x (fun u -> eval b x (fun v -> k (u * v mod modulus)));;

let rec total f n = if n = 0 then 0 else f n + total f (n - 1);;

let source = text 8;;
report "parsed" (total (fun x -> compile (parse source) x) 150);;
report "compiled" (total (compile (parse source)) 3000);;
report "continued" (let e = parse source in total (fun x -> eval e x (fun v -> v)) 3000);;

(* Backtracking with success and failure continuations: the subsets with a given sum. *)

let rec subsets items target succeed fail =
  if target = 0 then succeed [] fail
  else
    match items with
      x :: rest when x <= target ->
        subsets rest (target - x) (fun chosen next -> succeed (x :: chosen) next)
          (fun () -> subsets rest target succeed fail)
    | _ -> fail ();;

let rec interval lo hi = if lo > hi then [] else lo :: interval (lo + 1) hi;;

let parts = ref 0;;
subsets (interval 1 70) 70 (fun l next -> parts := !parts + list_length l; next ()) (fun () -> ());;
report "parts" !parts;;

(* Church numerals *)

let zero f x = x;;
let successor n f x = f (n f x);;
let plus m n f = compose (m f) (n f);;
let times m n = compose m n;;
let raise_to m n = n m;;
let rec church n = if n = 0 then zero else successor (church (n - 1));;
let to_int n = n (fun i -> i + 1) 0;;

report "church"
  (total (fun i -> to_int (plus (raise_to (church 3) (church 9)) (times (church i) (church 50))))
     150);;

(* Lazy sequences *)

type 'a sequence = Cons of 'a * (unit -> 'a sequence);;

let rec from n = Cons (n, fun () -> from (n + 1));;
let rec keep test (Cons (x, rest)) =
  if test x then Cons (x, fun () -> keep test (rest ())) else keep test (rest ());;
let rec sieve (Cons (p, rest)) =
  Cons (p, fun () -> sieve (keep (fun n -> n mod p <> 0) (rest ())));;
let rec item n (Cons (x, rest)) = if n = 0 then x else item (n - 1) (rest ());;

report "prime" (item 2000 (sieve (from 2)));;
