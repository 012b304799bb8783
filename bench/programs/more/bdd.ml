(* Reduced ordered binary decision diagrams, with a table of unique nodes and a cache of
   results: the n queens constraints, and the equivalence of two adders. *)

type bdd = Zero | One | Node of int * int * bdd * bdd;;  (* id, variable, low, high *)
type operator = And | Or | Xor;;

let id = function Zero -> 0 | One -> 1 | Node (i, _, _, _) -> i;;

let table = ref (make_vect 1021 ([] : bdd list));;
let nodes = ref 2;;

let hash v low high size = (v + 12582917 * id low + 4256249 * id high) mod size;;

let grow () =
  let size = 2 * vect_length !table + 1 in
  let bigger = make_vect size [] in
  let move node =
    match node with
      Node (_, v, low, high) -> let h = hash v low high size in bigger.(h) <- node :: bigger.(h)
    | _ -> () in
  do_vect (do_list move) !table;
  table := bigger;;

let make v low high =
  if low == high then low
  else begin
    if !nodes > 2 * vect_length !table then grow ();
    let h = hash v low high (vect_length !table) in
    let rec search = function
        [] ->
          let node = Node (!nodes, v, low, high) in
          incr nodes;
          !table.(h) <- node :: !table.(h);
          node
      | (Node (_, w, l, r) as node) :: _ when v = w && l == low && r == high -> node
      | _ :: rest -> search rest in
    search !table.(h)
  end;;

type entry = { op : operator; left : int; right : int; result : bdd };;

let cache_size = 65521;;
let cache = make_vect cache_size { op = And; left = -1; right = -1; result = Zero };;

let top = function Node (_, v, _, _) -> v | _ -> max_int;;

let cofactors v = function
    Node (_, w, low, high) when v = w -> low, high
  | b -> b, b;;

let rec apply op a b =
  match op, a, b with
    And, Zero, _ | And, _, Zero -> Zero
  | And, One, _ | Or, Zero, _ | Xor, Zero, _ -> b
  | And, _, One | Or, _, Zero | Xor, _, Zero -> a
  | Or, One, _ | Or, _, One -> One
  | _ when a == b -> if op = Xor then Zero else a
  | _ ->
      let h = (id a * 7919 + id b) mod cache_size in
      let e = cache.(h) in
      if e.op = op && e.left = id a && e.right = id b then e.result
      else begin
        let v = min (top a) (top b) in
        let (a0, a1) = cofactors v a and (b0, b1) = cofactors v b in
        let low = apply op a0 b0 in
        let high = apply op a1 b1 in
        let r = make v low high in
        cache.(h) <- { op = op; left = id a; right = id b; result = r };
        r
      end;;

let var v = make v Zero One;;
let negate a = apply Xor a One;;
let implies a b = apply Or (negate a) b;;

(* The number of assignments to variables 0 to n - 1 that satisfy b. *)
let count n b =
  let memo = make_vect !nodes (-1) in
  let level b = min n (top b) in
  let rec below = function
      Zero -> 0
    | One -> 1
    | Node (i, v, low, high) ->
        if memo.(i) < 0 then
          memo.(i) <- (below low lsl (level low - v - 1)) + (below high lsl (level high - v - 1));
        memo.(i) in
  below b lsl level b;;

let queens n =
  let square i j = var (i * n + j) in
  let board = ref One in
  for i = 0 to n - 1 do
    let row = ref Zero in
    for j = 0 to n - 1 do row := apply Or !row (square i j) done;
    board := apply And !board !row;
    for j = 0 to n - 1 do
      let free = ref One in
      for k = 0 to n - 1 do
        for l = 0 to n - 1 do
          if (k, l) <> (i, j) && (k = i || l = j || abs (k - i) = abs (l - j)) then
            free := apply And !free (negate (square k l))
        done
      done;
      board := apply And !board (implies (square i j) !free)
    done
  done;
  count (n * n) !board;;

(* All the bits of one operand come before those of the other: the worst order. *)
let adders_agree n =
  let rec from i c d =
    i = n ||
    (let a = var i and b = var (n + i) in
     let half = apply Xor a b in
     apply Xor half c == apply Xor a (apply Xor b d)
     && from (i + 1)
          (apply Or (apply And a b) (apply And half c))
          (apply And (apply Or a b) (apply Or d (apply And a b)))) in
  from 0 Zero Zero;;

for n = 4 to 8 do
  print_int n; print_string " queens: "; print_int (queens n); print_newline ()
done;;
print_string (if adders_agree 13 then "adders agree" else "adders differ"); print_newline ();;
print_int !nodes; print_string " nodes"; print_newline ();;
