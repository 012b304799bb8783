(* Copies of recursive functions call their argument as the originals do. *)

let show n = print_int n; print_char ' ';;
let line l = print_string "| "; do_list show l; print_newline ();;

let offset = 10 in line (map (fun x -> show x; x + offset) [1; 2; 3]);;
line [it_list (fun sum x -> show x; 10 * sum + x) 0 [1; 2; 3]];;
line (if exists (fun x -> show x; x = 2) [1; 2; 3] then [1] else []);;
line (map (it_list (prefix +) 0) (map (map (fun x -> x * x)) [[1; 2]; [3]]));;
line [assoc 2 [(1, 5); (2, 6)]; if mem None [Some 1; None] then 1 else 0];;

(* The function changes on the way down, so it cannot be fixed. *)
let rec alternate f g = function [] -> [] | x :: l -> f x :: alternate g f l;;
line (alternate succ pred [10; 20; 30]);;
let rec compose f n x = if n = 0 then f x else compose (fun y -> f (f y)) (n - 1) x;;
line [compose succ 3 0];;

(* It is passed on from inside a closure, and by a partial application. *)
type tree = Node of int * tree list;;
let rec visit f (Node (n, children)) = f n; do_list (visit f) children;;
let sum = ref 0 in
visit (fun n -> show n; sum := !sum + n) (Node (1, [Node (2, [Node (3, [])]); Node (4, [])]));
line [!sum];;

(* Unrolled recursion keeps its order and its depth. *)
let rec order n = if n = 0 then 0 else (show n; order (n - 1) + (show 0; order (n - 1)) + 1);;
line [order 2];;
let rec upto n = if n = 0 then [] else n :: upto (n - 1);;
line [list_length (map (fun x -> x + 1) (upto 1000000))];;
