(* Usage: exhaust WAY caught|uncaught. Runs out of memory, twice, and then goes on working. *)
type left = Snoc of left * int;;

let kept = ref [];;
let rec deep n = 1 + deep (n + 1) and building n = n :: building (n + 1);;
let rec grow make items = grow make (make () :: items);;
let rec double text = double (text ^ text);;
let rec a = Snoc (a, 1) and b = Snoc (b, 1);;

let exhaust = function
    "stack" -> print_int (deep 0)
  | "building" -> print_int (hd (building 0))
  | "heap" -> grow (fun () -> 0) []
  | "vectors" -> grow (fun () -> make_vect 10000 0) []
  | "string" -> double "x"
  | "huge" -> print_int (vect_length (make_vect 1000000000 0))
  | "kept" -> while true do kept := 0 :: !kept done
  | "compare" -> print_int (compare a b)
  | "equal" -> if a = b then print_string "equal"
  | way -> invalid_arg way;;

let way = sys.command_line.(1);;

if sys.command_line.(2) = "uncaught" then exhaust way;;

for round = 1 to 2 do
  let young = map ref [round; round] in
  (* The handler allocates, while [kept] may still fill the heap. *)
  try exhaust way with Out_of_memory ->
    printf.printf "%s " (concat (map (fun r -> string_of_int !r) young));
    kept := []
done;;

print_int (list_length (list_of_vect (make_vect 1000000 0)));;
