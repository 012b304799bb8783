(* Every kind of pattern, with cases that fail at different depths. *)
let ints l = do_list (fun n -> printf.printf " %d" n) l; print_newline ();;
type tree = Leaf | Node of tree * int * tree | nil | Wrap of (int * int);;
type cell = {key : int; mutable count : int; rest : cell option};;

let classify = function
    Node (Node (Leaf, a, _), b, Leaf) when a < b -> 1
  | Node (Node (_, 0, _), _, (Leaf | nil | Node (Leaf, _, Leaf))) -> 2
  | Node (_, (1 | 2 as N), _) -> 10 + N
  | Node _ -> 3
  | Wrap (0, _ | _, 0) -> 4
  | Wrap pair -> fst pair
  | nil -> 5
  | Leaf -> 6;;
let leaf n = Node (Leaf, n, Leaf);;
ints (map classify
  [Node (leaf 0, 1, Leaf); Node (leaf 0, 0, Leaf); Node (leaf 0, 9, leaf 1);
   Node (leaf 0, 2, Node (Leaf, 0, nil)); leaf 7; Wrap (1, 0); Wrap (8, 8); nil; Leaf]);;

ints (map (function [] -> 0 | [a] -> a | [a; b;] -> a * b | a :: _ :: _ as l -> a + list_length l)
  [[]; [5]; [2; 3]; [10; 0; 0]]);;
ints (map (function 'a'..'z' | '_' -> 1 | '9'..'0' as c -> int_of_char c | '\255' -> 2 | _ -> 3)
  ['a'; 'z'; '{'; '_'; '0'; '9'; '\255']);;
ints (map (function "" -> 0 | "a" | "ab" -> 1 | s -> string_length s) [""; "a" ^ "b"; "abc"]);;
ints (map (function Some -1 -> 1 | Some (n : int) -> n | None -> 0) [Some (-1); Some 4; None]);;
ints (map (function 1 as a, b -> a + b | _, b -> b) [1, 2; 5, 7]);;
ints [match (), true with (), false -> 0 | (), true -> 1];;

let last = {key = 2; count = 0; rest = None};;
ints (map (function {rest = Some {key = k; _}; key = 1;} -> k | {_} -> 0)
  [{key = 1; count = 0; rest = Some last}; last]);;

(* A variable keeps the value that it had when it was matched. *)
let {count = before} = last in last.count <- 9; ints [before; last.count];;

(* A guard that fails, or that captures a variable, leaves the later cases their subject. *)
let threshold = 5 in
ints (map (function a, b when exists (fun n -> n + a > threshold) b -> a | a, _ -> - a)
  [1, [9]; 2, [0]]);;
