(* Declarations, the layout of data, comparison, and loops. *)
let ints l = do_list (fun n -> printf.printf " %d" n) l; print_newline ();;
let bools l = ints (map (fun b -> if b then 1 else 0) l);;
type ('a, 'b) mixed = | A | B of 'a | C | D of 'a * 'b | E of int * int -> int
and 'a box = Box of mutable 'a * 'a
and pairs == (int, string) mixed list * int vect
and opaque;;
type person = {name : string; mutable age : int;};;
let ann = {age = 40; name = "Ann"};;
type pet = {age : int; owner : person};;

bools [A < B 0; B 9 < C; C < D (0, 0); D (1, 2) < D (1, 3); B 1 >= B 2; [] < [0]; None < Some 0];;
bools ["a" < "ab"; "b" <= "ab"; (1, "x") = (1, "x"); [|1|] <> [|1|]; [|2|] > [|1; 1|]; 'a' >= 'a'];;
bools [max_int > -1; min_int < 1; max_int <= min_int; min_int >= max_int];;
let s = "s" in bools [s == s; ref 0 == ref 0; A != C; not true];;
ints [match E (fun (a, b) -> a * b) with E f -> f (3, 4) | _ -> 0];;
let pair = 1, 2 in let (Box same) = Box pair in ints [snd same];;

(* The latest label of a name decides. *)
let rex = {owner = ann; age = 3};;
let years {owner = _; age = n} = n;;
ints [years rex; rex.age; string_length rex.owner.name];;

(* A string literal is one object; a vector is made anew. *)
let literal () = "ab" and fresh () = [|1; 2|];;
(literal ()).[0] <- 'x'; (fresh ()).(0) <- 9;;
printf.printf " %s %d\n" (literal ()) (fresh ()).(0);;
let grid = make_matrix 2 2 0 in grid.(1).(0) <- 5; ints [grid.(0).(0); grid.(1).(0)];;

let seen = ref [];;
let note n = seen := !seen @ [n];;
for i = 1 to 0 do note 99 done;;
for i = 0 downto 1 do note 99 done;;
for i = 3 downto 2 do for j = i to 3 do note (10 * i + j) done done;;
for i = max_int - 1 to max_int do note (max_int - i) done;;
let i = 5 in for i = i to i do note i; done; for i = 0 to 1 do done;;
let n = ref 2 in while !n > 0 do note !n; decr n done; while false do done;;
ints !seen;;
