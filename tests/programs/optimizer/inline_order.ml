(* Inlining evaluates each argument once, from right to left, and then the function. *)

let say text x = print_string text; x;;
let line n = print_char ' '; print_int n; print_newline ();;

let first a b = a and square x = x * x and flip a b = b - a;;
line (first (say "a" 1) (say "b" 2));;
line (square (say "a" 3));;
line (flip (say "a" 1) (say "b" 5));;
line ((say "f" flip) (say "a" 1) (say "b" 5));;

(* More arguments than parameters. *)
let staged a = print_string "s"; fun b -> a - b;;
line (staged (say "a" 7) (say "b" 2));;

(* Fewer: they are evaluated when the closure is built. *)
let digits a b c = 100 * a + 10 * b + c;;
let r = ref 1;;
let partial = digits (say "a" !r) (say "b" 2) in
r := 9; print_string "-"; line (partial 3 + partial 4);;
line (say "x" 3 |> digits (say "a" 1) (say "b" 2));;
let once a b = a - b in let partial = once (say "a" 9) in
print_string "-"; line (partial 1 * partial 2);;

(* A function with one use sees the variables of its definition. *)
let x = say "x" 1 in let f y = say "f" (x + y) in let x = say "y" 10 in line (f x);;
let later = ref [] in
for i = 1 to 3 do let add j = i + j in later := (fun () -> add 10) :: !later done;
line (it_list (fun sum f -> 100 * sum + f ()) 0 !later);;

(* A handler does not catch what the arguments raise. *)
let guarded x = try x + 1 with Exit -> 0;;
line (try guarded (raise Exit) with Exit -> 5);;

(* Tail calls stay tail calls. *)
let continue k x = k x;;
let rec count n = if n = 0 then 0 else continue count (n - 1);;
line (count 50000000);;

(* Inlining ends, even if the program would not. *)
type knot = Knot of (knot -> int -> int);;
let untie (Knot f as k) n = if n = 0 then 0 else 1 + f k (n - 1);;
let forever (Knot f as k) n = f k n;;
line (if !r = 0 then forever (Knot forever) 0 else untie (Knot untie) 1000);;
