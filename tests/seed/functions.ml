(* Closures, currying, recursion, and constructors and primitives used as functions. *)
let ints l = do_list (fun n -> printf.printf " %d" n) l; print_newline ();;
let digits a b c = 100 * a + 10 * b + c;;
let id x = x;;

let one = digits 1 in let two = one 2 in ints [two 3; one 4 5; id digits 6 7 8];;

let outer a b =
  let c = a + b in
  fun d -> let unused e = e in fun e -> let a = 2 * a in [a; b; c; d; unused e];;
ints (outer 1 2 4 5);;

let counter () = let n = ref 0 in fun () -> incr n; !n;;
let c = counter () and d = counter () in let _ = c () in ints [c (); d ()];;

let turns = ref [] in
for i = 1 to 3 do turns := (fun () -> i) :: !turns done;
ints (map (fun f -> f ()) !turns);;

let rec even n = n = 0 || odd (n - 1) and odd n = n <> 0 && even (n - 1);;
let steps first second n =
  let rec up = function 0 -> [] | n -> first :: down (n - 1)
  and down n = if n = 0 then closed 0 else second :: (fun () -> up (n - 1)) ()
  and closed n = [n] in
  up n;;
ints (steps 7 8 (if even 10 && odd 7 then 3 else 0));;

let x = 1;;
let early () = x;;
let x = 2 and y = x;;
let p, (q, r) = 3, (4, 5);;
ints [early (); x; y; p; q; r];;
let rec (triangle : int -> int) = function 0 -> 0 | n -> n + triangle (n - 1);;
ints [triangle 100000];;

type t = One of int | Two of int * int;;
exception Carry of int * int;;
let sum = function One a -> a | Two (a, b) -> a - b;;
ints (map sum (map One [1; 2] @ map Two [5, 1]));;
ints (map prefix ! (map ref [6]) @ id prefix :: (7, [8]));;
ints [try raise (id Carry (9, 1)) with Carry (a, b) -> a - b];;
ints (map (prefix - 10) [1; 2] @ map pred [0] @ [it_list prefix * 1 [2; 3]; id snd (1, 2)]);;
let r = ref 5 in do_list decr [r; r]; id prefix := r (!r * 2); ints [!r; - !r];;

(* The patterns are matched only when the last argument arrives. *)
let late (ref n) () = n;;
let r = ref 1 in let waiting = late r in r := 2; ints [waiting ()];;
