(* Priority queues: a binary heap in a vector for shortest paths, and leftist and pairing
   heaps for sorting. *)

let seed = ref 42;;
let random bound = seed := (!seed * 1103515245 + 12345) land 0x3FFFFFFF; (!seed lsr 8) mod bound;;

exception Empty_heap;;

(* Binary heaps *)

type 'a binary = { mutable items : 'a vect; mutable size : int; before : 'a -> 'a -> bool };;

let create before = { items = [||]; size = 0; before = before };;

let push h x =
  if h.size = vect_length h.items then h.items <- concat_vect h.items (make_vect (h.size + 1) x);
  let i = ref h.size in
  while !i > 0 && h.before x h.items.((!i - 1) / 2) do
    h.items.(!i) <- h.items.((!i - 1) / 2);
    i := (!i - 1) / 2
  done;
  h.items.(!i) <- x;
  h.size <- h.size + 1;;

let pop h =
  if h.size = 0 then raise Empty_heap;
  let first = h.items.(0) in
  h.size <- h.size - 1;
  let x = h.items.(h.size) in
  let rec sift i =
    let l = 2 * i + 1 in
    let c = if l + 1 < h.size && h.before h.items.(l + 1) h.items.(l) then l + 1 else l in
    if c < h.size && h.before h.items.(c) x then begin h.items.(i) <- h.items.(c); sift c end
    else h.items.(i) <- x in
  sift 0;
  first;;

let random_graph n degree =
  let rec edges k =
    if k = 0 then []
    else
      let target = random n in
      let weight = 1 + random 100 in
      (target, weight) :: edges (k - 1) in
  init_vect n (fun _ -> edges degree);;

let shortest_paths graph source =
  let distance = make_vect (vect_length graph) max_int in
  let queue = create (fun (a, _) (b, _) -> a < b) in
  let reach v d = if d < distance.(v) then begin distance.(v) <- d; push queue (d, v) end in
  reach source 0;
  (try
     while true do
       let (d, u) = pop queue in
       if d = distance.(u) then do_list (fun (v, w) -> reach v (d + w)) graph.(u)
     done
   with Empty_heap -> ());
  distance;;

(* Leftist heaps *)

type 'a leftist = Leaf | Branch of int * 'a * 'a leftist * 'a leftist;;

let rank = function Leaf -> 0 | Branch (r, _, _, _) -> r;;

let branch x a b =
  if rank a >= rank b then Branch (rank b + 1, x, a, b) else Branch (rank a + 1, x, b, a);;

let rec merge a b =
  match a, b with
    Leaf, h -> h
  | h, Leaf -> h
  | Branch (_, x, l, r), Branch (_, y, m, s) ->
      if x <= y then branch x l (merge r b) else branch y m (merge a s);;

let leftist_sort l =
  let rec drain sorted = function
      Leaf -> rev sorted
    | Branch (_, x, a, b) -> drain (x :: sorted) (merge a b) in
  drain [] (it_list (fun h x -> merge (Branch (1, x, Leaf, Leaf)) h) Leaf l);;

(* Pairing heaps *)

type 'a pairing = Nil | Tree of 'a * 'a pairing list;;

let meld order a b =
  match a, b with
    Nil, h -> h
  | h, Nil -> h
  | Tree (x, xs), Tree (y, ys) -> if order x y <= 0 then Tree (x, b :: xs) else Tree (y, a :: ys);;

let rec meld_pairs order = function
    [] -> Nil
  | [h] -> h
  | a :: b :: rest -> meld order (meld order a b) (meld_pairs order rest);;

let pairing_sort order l =
  let rec drain sorted = function
      Nil -> rev sorted
    | Tree (x, children) -> drain (x :: sorted) (meld_pairs order children) in
  drain [] (it_list (fun h x -> meld order (Tree (x, [])) h) Nil l);;

let checksum l = it_list (fun h x -> (h * 31 + x mod 1000003) mod 1000000007) 0 l;;
let report name n = print_string name; print_string ": "; print_int n; print_newline ();;

let graph = random_graph 10000 6;;
for source = 0 to 4 do
  report "paths" (checksum (list_of_vect (shortest_paths graph source)))
done;;

for round = 1 to 3 do
  let numbers = list_of_vect (init_vect 20000 (fun _ -> random 1000000)) in
  report "leftist" (checksum (leftist_sort numbers));
  report "pairing" (checksum (pairing_sort compare numbers));
  report "pairs" (checksum (map snd (pairing_sort compare (map (fun x -> x mod 100, x) numbers))))
done;;
