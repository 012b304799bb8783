(* Rewriting to normal form: Peano arithmetic and sorting by a table of first-order rules, then
   symbolic derivatives, simplified by pattern matching. *)

type term = Var of int | App of int * term list;;

exception No_match;;

let rec matches bound pattern t =
  match (pattern, t) with
    (Var v, _) -> (v, t) :: bound
  | (App (f, ps), App (g, ts)) -> if f = g then it_list2 matches bound ps ts else raise No_match
  | _ -> raise No_match;;

let zero = App (0, []) and nil = App (1, []) and yes = App (2, []) and no = App (3, []);;
let next a = App (4, [a]) and cons a b = App (5, [a; b]);;
let plus a b = App (6, [a; b]) and times a b = App (7, [a; b]) and fact a = App (8, [a]);;
let below a b = App (9, [a; b]) and insert a b = App (10, [a; b]);;
let place a b c d = App (11, [a; b; c; d]) and sorted a = App (12, [a]);;

let rules =
  let x = Var 0 and y = Var 1 and z = Var 2 in
  let table = make_vect 13 [] in
  do_list
    (function (App (f, _), _) as rule -> table.(f) <- table.(f) @ [rule] | _ -> ())
    [(plus zero y, y); (plus (next x) y, next (plus x y));
     (times zero y, zero); (times (next x) y, plus y (times x y));
     (fact zero, next zero); (fact (next x), times (next x) (fact x));
     (below zero y, yes); (below (next x) zero, no); (below (next x) (next y), below x y);
     (insert x nil, cons x nil); (insert x (cons y z), place (below x y) x y z);
     (place yes x y z, cons x (cons y z)); (place no x y z, cons y (insert x z));
     (sorted nil, nil); (sorted (cons x y), insert x (sorted y))];
  table;;

let steps = ref 0;;

(* Innermost first. The terms that are bound are in normal form already. *)
let rec normal bound = function
    Var v -> assoc v bound
  | App (f, ts) -> reduce (App (f, map (normal bound) ts)) rules.(f)
and reduce t = function
    [] -> t
  | (left, right) :: others ->
      match (try Some (matches [] left t) with No_match -> None) with
        Some bound -> incr steps; normal bound right
      | None -> reduce t others;;

let rec numeral n = if n = 0 then zero else next (numeral (n - 1));;
let rec count n = function App (4, [t]) -> count (n + 1) t | _ -> n;;
let rec digest h = function
    App (5, [a; rest]) -> digest ((h * 31 + count 0 a) mod 1000003) rest
  | _ -> h;;
let rec shuffled n = if n = 0 then nil else cons (numeral (n * 37 mod 61)) (shuffled (n - 1));;

type expr = Num of int | X | Sum of expr * expr | Product of expr * expr | Power of expr * int;;

let sum a b =
  match (a, b) with
    (Num m, Num n) -> Num ((m + n) mod 10007)
  | (Num 0, e) -> e
  | (e, Num 0) -> e
  | _ -> Sum (a, b);;

let rec product a b =
  match (a, b) with
    (Num m, Num n) -> Num (m * n mod 10007)
  | (Num 0, _) | (_, Num 0) -> Num 0
  | (Num 1, e) -> e
  | (e, Num 1) -> e
  | (Num m, Product (Num n, e)) -> product (Num (m * n mod 10007)) e
  | (_, Num _) -> product b a
  | _ -> Product (a, b);;

let rec derive = function
    Num _ -> Num 0
  | X -> Num 1
  | Sum (a, b) -> sum (derive a) (derive b)
  | Product (a, b) -> sum (product (derive a) b) (product a (derive b))
  | Power (e, n) -> product (product (Num n) (if n = 2 then e else Power (e, n - 1))) (derive e);;

let rec size = function
    Num _ | X -> 1
  | Sum (a, b) -> 1 + size a + size b
  | Product (a, b) -> 1 + size a + size b
  | Power (e, _) -> 1 + size e;;

let report name n = print_string name; print_string " "; print_int n; print_newline ();;

report "factorial" (count 0 (normal [] (fact (numeral 7))));;
for round = 1 to 4 do
  report "sorted" (digest 0 (normal [] (sorted (shuffled (100 * round)))))
done;;
report "steps" !steps;;

let total = ref 0;;
for k = 1 to 100 do
  let e = ref (Product (Power (Sum (Power (X, 3), Num k), 7), Power (Sum (X, Num 1), 9))) in
  for order = 1 to 7 do e := derive !e done;
  total := !total + size !e
done;;
report "derivatives" !total;;
