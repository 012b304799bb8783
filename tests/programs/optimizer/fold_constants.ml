(* Folding wraps at 63 bits, and leaves exceptions and effects where they are. *)

let show n = print_int n; print_char ' ';;
let attempt f = try show (f ()) with Division_by_zero -> print_string "zero ";;
let loud n = print_string "!"; n;;

do_list show [max_int + 1; min_int - 1; max_int * 2; - min_int; min_int / -1; min_int mod -1];;
do_list show [-7 / 2; -7 mod 2; 1 lsl 62; -1 lsr 1; -8 asr 1; 6 land 3 lor 8 lxor 1];;
print_newline ();;

let divide a b = a / b;;
attempt (fun () -> divide 1 0);;
attempt (fun () -> let unused = 1 mod 0 in 5);;
attempt (fun () -> 0 * divide 1 0);;
attempt (fun () -> fst (1, divide 1 0));;
attempt (fun () -> loud 3 + 0 + max_int + 1 - min_int);;
attempt (fun () -> match Some (loud 1) with Some _ -> 2 | None -> 3);;
try let unused = [|1|].(1) in () with Invalid_argument _ -> print_endline "bounds";;

(* Only immutable fields are known. *)
type counter = {mutable count : int; step : int};;
let bump c = c.count <- c.count + c.step;;
let c = {count = 1; step = 2} in let before = c.count in bump c; show before; show c.count;;
let r = ref 1 in let pair = (!r, 0) in r := 2; show (fst pair);;

(* A constant may be a constructor, and be compared with a block. *)
let larger a b = if a >= b then a else b and same a b = a = b;;
type t = Low of int | Middle | High of int;;
let rank = function Low _ -> 0 | Middle -> 1 | High _ -> 2;;
do_list (fun x -> show (rank (larger Middle x))) [Low 5; Middle; High 0];;
do_list (fun l -> show (if same [] l then 1 else 0)) [[]; [1]];;
for i = -1 to 1 do show (larger i 0) done;;

(* What a branch has learnt does not hold after it. *)
let head_or l d = match l with [] -> d | x :: _ -> x;;
let twice l = (match l with [] -> 0 | _ -> head_or l 9) + head_or l 7;;
show (twice []); show (twice [1]);;
print_newline ();;
