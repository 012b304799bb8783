(* Every form of right side that let rec accepts. *)
let show l = do_list (fun n -> print_int n; print_char ' ') l; print_string "\n";;
let rec take n l = if n = 0 then [] else hd l :: take (n - 1) (tl l);;

let rec constant = (1, [2]) and empty = [||];;
show (fst constant :: vect_length empty :: snd constant);;

let rec l = let again = l in let rest = 2 :: again in 1 :: rest in show (take 5 l);;
let rec l = 1 :: (let rec m = 2 :: n and n = 3 :: l in m) in show (take 5 l);;
let rec l = let (x, rest) = (4, l) in x :: rest in show (take 2 l);;

(* The constructor copies the components of a tuple that is not finished. *)
type loop = Loop of int * loop;;
let rec first = Loop p and p = (1, Loop q) and q = (2, Loop p);;
let rec round n (Loop (x, next)) = if n = 0 then [] else x :: round (n - 1) next;;
show (round 5 first);;

let known = Some 3;;
let rec count = let (Some step) = known in function 0 -> 0 | n -> step + count (n - 1);;
show [count 4];;

type node = Node of node vect * (unit -> int);;
let make n =
  let rec v = [|Node (v, size); Node ([||], size)|] and size () = n + vect_length v in v;;
show (map_vect_list (fun (Node (v, f)) -> vect_length v + f ()) (make 10));;
