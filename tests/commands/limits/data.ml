(* Deep recursion and long data. The scenario gives the C++ stack no room to follow them. *)
let check name ok = if not ok then print_endline ("wrong: " ^ name);;
let size = int_of_string sys.command_line.(1);;

let rec upto i n = if i > n then [] else let cell = (i, ref i) in cell :: upto (i + 1) n;;
let rec sum = function [] -> 0 | (_, r) :: rest -> !r + sum rest;;
let depth = size * 3 / 2 in check "recursion" (sum (upto 1 depth) = depth * (depth + 1) / 2);;

let copy data =
  let out = open_out_bin "data" in
  output_value out data; close_out out;
  let source = open_in_bin "data" in
  let read = input_value source in
  close_in source; read;;

(* [make last] differs from [make 0] only at the far end. *)
let try_on name make =
  let a = make 0 in
  let b = copy a in
  gc.full_major ();
  check (name ^ " equal") (a = b && a != b && compare a b = 0);
  check (name ^ " hash") (hashtbl.hash a = hashtbl.hash b);
  check (name ^ " whole hash")
    (hashtbl.hash_param max_int max_int a = hashtbl.hash_param max_int max_int b);
  check (name ^ " order") (compare a (make 1) < 0);;

let rec build add n data = if n = 0 then data else build add (n - 1) (add n data);;

type left = First of int | Snoc of left * int;;

try_on "list" (fun last -> build (fun n rest -> n :: rest) size [last]);;
try_on "left" (fun last -> build (fun n rest -> Snoc (rest, n)) size (First last));;
print_string "done";;
