(* The exception passes handlers that do not want it. *)
exception Code of int;;
let rec deep n = if n = 0 then raise (Code 7) else 1 + deep (n - 1);;
let rec is_even n = if n < 2 then n = 0 else not (is_even (n - 1));;
let rec knows n = try 0 < 1 + assoc n [] with Not_found -> n > 0 && knows (n - 1);;
let plain f =
  try 1 + f 100 with Not_found | Failure "no" -> 0 | Code n when n > 9 -> n;;
let calling f =
  try 1 + f 100 with Code n when is_even n -> n;;
let catching f =
  try 1 + f 100 with Code n when knows n -> n;;
let again f =
  try 1 + f 100 with e ->
    flush std_out; raise e;;
let rec nested f n = if n = 0 then f 100 else try 1 + nested f (n - 1) with Exit -> 0;;
(* An earlier exception must leave no trace. *)
try print_int (plain deep) with Code _ -> ();;
let handlers =
  ["plain", plain; "calling", calling; "catching", catching; "again", again;
   "nested", (fun f -> nested f 48)];;
print_int (assoc sys.command_line.(1) handlers deep);;
